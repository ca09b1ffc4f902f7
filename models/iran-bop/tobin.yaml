# Does a tax on foreign currency soften a fall in oil exports under the managed float?
# The experiment of Table 4 in Nikzad and Yazdani (2023).
name: iran-bop-tobin
model: model.mod

# The demand for foreign currency (11) as it follows from the budget constraint, and as the papers print it.
# The grid moves tau_s in these two, and no_tax keeps its own.
scenarios:
  no_tax: {parameters: {tau_s: 0}}
  derived: {define: {tobin_form: derived}}
  printed: {define: {tobin_form: printed}}

calibration: {tau_s: 0.01}

shocks:
  oil: {e_oil: -0.10}

scale: 100 # responses in percent, so variances times 10^4

loss:
  weights: {y_hat: 0.260, infl_hat: 1.446, rer_hat: 0.316} # as in regimes.yaml

vary:
  grid:
    tau_s: [0, 0.005, 0.01, 0.02, 0.05, 0.1]

note: >
  The rates are ours. The tax falls on the whole stock every quarter, so 0.01 is high and 0.1 extreme. As printed, the
  tax is a subsidy that raises holdings; only that form lowers the loss.

published:
  source: Nikzad and Yazdani (2023), Table 4
  note: >
    The paper gives no rate for its taxed row, which is set here beside both forms at a rate of 0.01. Its units are not
    stated, and its 0.01416 is probably 0.1416. The directions are those that its text claims.
  figures:
    - {scenario: no_tax, loss: 0.07404, variance: {y_hat: 0.04136, infl_hat: 0.0075, rer_hat: 0.18410}}
    - scenario: derived
      variance: {y_hat: 0.0739, infl_hat: 0.0027, rer_hat: 0.01416}
      loss: 0.0728
      change: {y_hat: down, infl_hat: down, rer_hat: down}
    - scenario: printed
      variance: {y_hat: 0.0739, infl_hat: 0.0027, rer_hat: 0.01416}
      change: {y_hat: down, infl_hat: down, rer_hat: down}
