# Which exchange-rate regime loses least when oil exports are 30% lower for twelve quarters?
# The embargo and its end are known in quarter 1, and the model is solved without linearising it.
name: iran-bop-embargo
model: model.mod

scenarios:
  fixed: {define: {regime: fixed}}
  floating: {define: {regime: floating}}
  managed: {define: {regime: managed}}
  fixed_real: {define: {regime: fixed_real}}

# Log exports follow an AR(1) with rho_o = 0.33. Holding them at log(0.7) takes log(0.7) in quarter 1,
# (1 - rho_o) log(0.7) in quarters 2 to 12, and -rho_o log(0.7) in quarter 13. Change these with rho_o.
announced:
  embargo:
    e_oil: [-0.3566749439,
            -0.2389722124, -0.2389722124, -0.2389722124, -0.2389722124, -0.2389722124, -0.2389722124,
            -0.2389722124, -0.2389722124, -0.2389722124, -0.2389722124, -0.2389722124,
            0.1177027315]
  half: # exports 15% lower
    e_oil: [-0.1625189295,
            -0.1088876828, -0.1088876828, -0.1088876828, -0.1088876828, -0.1088876828, -0.1088876828,
            -0.1088876828, -0.1088876828, -0.1088876828, -0.1088876828, -0.1088876828,
            0.0536312467]

scale: 100
horizon: 40
variables: [yo, c, fr, dg, ig]

loss:
  weights: {y_hat: 0.260, infl_hat: 1.446, rer_hat: 0.316} # as in regimes.yaml

note: >
  Our own experiment, not the paper's. The Phillips curves stay log-linear, as printed. The real peg's real-rate term is
  zero by construction, and the loss ignores reserves and public investment.
