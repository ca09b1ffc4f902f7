# Does the ranking of the regimes change when each has its best rule?
name: iran-bop-optimal-rules
model: model.mod

# The money rule (107): the responses of money growth to inflation and to output.
optimize:
  rho_pi: [-5, 0]
  rho_y: [-5, 0]

scenarios:
  fixed: {define: {regime: fixed}, optimize: {}} # has no rule to choose
  floating: {define: {regime: floating}}
  managed:
    define: {regime: managed}
    # Also the exchange-rate rule (110): the responses of depreciation to reserves and to inflation.
    optimize: {rho_pi: [-5, 0], rho_y: [-5, 0], rho_res: [-5, 0], rho_spi: [-5, 0]}
  fixed_real: {define: {regime: fixed_real}}

shocks:
  oil: {e_oil: -0.10}

scale: 100 # responses in percent, so variances times 10^4

loss:
  weights: {y_hat: 0.260, infl_hat: 1.446, rer_hat: 0.316} # as in regimes.yaml

note: >
  The papers have no such experiment. The bounds are ours: each response keeps its published sign, and the smoothing
  terms keep their published values. A rule on a bound would go further if it could, and each is best for this one
  shock only.
