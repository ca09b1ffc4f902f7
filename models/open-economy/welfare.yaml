# How far are a peg and inflation targeting from the best policy, in households' welfare?
name: open-economy-welfare
note: An illustration, with a calibration of our own. It reproduces no paper.
model: model.mod
scenarios:
  peg:       {define: {regime: peg}}
  targeting: {define: {regime: targeting}}
  ramsey:    {define: {regime: ramsey}}     # the best that any policy can do
shocks:
  productivity:   {e_a: 0.01}
  foreign_demand: {e_yf: 0.01}
scale: 100
horizon: 20
loss:
  weights: {infl_hat: 1, y_hat: 0.5}
welfare:
  utility: c^(1 - sig)/(1 - sig) - chi*n^(1 + 1/frisch)/(1 + 1/frisch)
  discount: bet
  consumption: c
  baseline: ramsey
