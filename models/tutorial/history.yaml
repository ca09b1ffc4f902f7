# What would a peg have done since 1400Q1, on simulated data?
note: The data are simulated from the floating economy.
model: float.mod
scenarios:
  float: {}
  peg: {replace: {policy: de = 0}}
history: {data: data.csv, scenario: float, from: 1400Q1}
loss: {weights: {cpi: 1, y: 0.25}}
