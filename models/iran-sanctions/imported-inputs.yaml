# Do sanctions hurt more when more of the inputs are imported?
name: iran-sanctions-imported-inputs
model: model.mod

shocks:
  sanctions: {e_sanc: 0.0046}

scale: 100 # responses in percent
horizon: 20

variables: [y, pi, e]

vary:
  grid:
    delta: [0.1, 0.3, 0.5, 0.7, 0.8999] # the last is the paper's estimate

note: >
  Seighalani, Jalali-Naini and Khiabani (2022) find a deeper recession, more inflation and more depreciation as delta
  rises. The grid is ours. Their industrial data put delta near 0.5, and the result holds only under our reading of
  export demand.
