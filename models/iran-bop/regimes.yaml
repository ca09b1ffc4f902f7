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

note: >
  An adaptation, not a replication. The real peg wins partly by construction: its real-rate term is zero, and the loss
  ignores reserves and public investment.

published:
  source: Nikzad, Yazdani and Dargahi (2024), Table 5 of the Persian text
  note: The paper's units are not stated, so compare ranks and not sizes.
  figures:
    - {shock: oil, scenario: fixed, loss: 0.5234, variance: {y_hat: 0.3893, infl_hat: 0.0316, rer_hat: 1.19}}
    - {shock: oil, scenario: floating, loss: 0.4028, variance: {y_hat: 0.0119, infl_hat: 0.0116, rer_hat: 1.21}}
    - {shock: oil, scenario: managed, loss: 0.0740, variance: {y_hat: 0.0414, infl_hat: 0.0075, rer_hat: 0.184}}
    - {shock: oil, scenario: fixed_real, loss: 0.0162, variance: {y_hat: 0.0144, infl_hat: 0.0054, rer_hat: 0}}
    - {shock: non_oil_exports, scenario: fixed, loss: 0.0072, variance: {y_hat: 0.0058, infl_hat: 0.0007, rer_hat: 0.0156}}
    - {shock: non_oil_exports, scenario: floating, loss: 0.0037, variance: {y_hat: 0.0002, infl_hat: 0.0004, rer_hat: 0.0116}}
    - {shock: non_oil_exports, scenario: managed, loss: 0.0022, variance: {y_hat: 0.0014, infl_hat: 0.00032, rer_hat: 0.0051}}
    - {shock: non_oil_exports, scenario: fixed_real, loss: 0.0007, variance: {y_hat: 0.0006, infl_hat: 0.0005, rer_hat: 0}}
    - {shock: terms_of_trade, scenario: fixed, loss: 0.0082, variance: {y_hat: 0.0066, infl_hat: 0.0007, rer_hat: 0.0179}}
    - {shock: terms_of_trade, scenario: floating, loss: 0.0034, variance: {y_hat: 0.0002, infl_hat: 0.0004, rer_hat: 0.0107}}
    - {shock: terms_of_trade, scenario: managed, loss: 0.0028, variance: {y_hat: 0.0018, infl_hat: 0.00036, rer_hat: 0.0067}}
    - {shock: terms_of_trade, scenario: fixed_real, loss: 0.0010, variance: {y_hat: 0.0009, infl_hat: 0.0006, rer_hat: 0}}
