# Does leaning against depreciation beat both a float and a peg?
note: A teaching example, with a calibration of our own.
model: float.mod
scenarios:
  float: {}
  peg: {replace: {policy: de = 0}}
  managed:
    replace: {policy: i = phi*infl + 0.125*y + lean*de}
    optimize: {lean: [0, 3]}
loss: {weights: {cpi: 1, y: 0.25}}
