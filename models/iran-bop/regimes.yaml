# Which exchange-rate regime loses least after a fall in export earnings?
# The experiment of Table 5 in Nikzad, Yazdani and Dargahi (2024).
name: iran-bop-regimes
model: model.mod

scenarios:
  fixed: {define: {regime: fixed}}
  floating: {define: {regime: floating}}
  managed: {define: {regime: managed}}
  fixed_real: {define: {regime: fixed_real}}

shocks:
  oil: {e_oil: -0.10}
  non_oil_exports: {e_x: -0.10}
  terms_of_trade: {e_tot: -0.10}

scale: 100 # responses in percent, so variances times 10^4
horizon: 40

# The paper does not give the weights of its loss (112). These are the
# non-negative least-squares fit to the twelve rows of its Table 5.
loss:
  weights: {y_hat: 0.260, infl_hat: 1.446, rer_hat: 0.316}
