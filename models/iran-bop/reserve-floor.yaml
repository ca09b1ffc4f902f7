# How large a fall in oil exports does each regime withstand, if reserves cannot fall below a floor?
name: iran-bop-reserve-floor
model: model.mod

scenarios:
  fixed: {define: {regime: fixed, reserve_floor: true}}
  floating: {define: {regime: floating, reserve_floor: true}}
  managed: {define: {regime: managed, reserve_floor: true}}
  fixed_real: {define: {regime: fixed_real, reserve_floor: true}}

shocks:
  oil: {e_oil: -0.20}

scale: 100
horizon: 40
variables: [fr, overrun]

# The weights of regimes.yaml.
loss:
  weights: {y_hat: 0.260, infl_hat: 1.446, rer_hat: 0.316}

vary:
  grid:
    fr_floor: [0.8, 0.9, 0.95]
    size oil: [0.25, 0.5, 1, 1.5, 2] # falls of 5% to 40%

note: >
  The floor, at 90% of steady-state reserves, is an assumption of this study and not of the paper. At the floor the
  central bank lets the currency fall by more than its regime allows, until the regime asks for no further sales.
