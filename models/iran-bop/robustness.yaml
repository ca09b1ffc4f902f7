# Does the ranking of the regimes survive other values of the assumed parameters?
name: iran-bop-robustness
model: model.mod

scenarios:
  fixed: {define: {regime: fixed}}
  floating: {define: {regime: floating}}
  managed: {define: {regime: managed}}
  fixed_real: {define: {regime: fixed_real}}

shocks:
  oil: {e_oil: -0.10}

scale: 100 # responses in percent, so variances times 10^4

loss:
  weights: {y_hat: 0.260, infl_hat: 1.446, rer_hat: 0.316} # as in regimes.yaml

vary:
  draws:
    count: 1000
    seed: 1
    parameters:
      th_c: {uniform: [1.05, 2.81]} # elasticity between home goods and imports
      th_i: {same: th_c}
      th_ig: {same: th_c}
      th_d: {uniform: [4, 11]} # markups of 33% to 10%
      pibar: {uniform: [1, 1.045]} # trend inflation per quarter
      cap_sh: {uniform: [0.4, 0.8]} # capital goods' share of final imports
      m_y: {uniform: [0.3, 1]} # base money over quarterly GDP
      fr_m: {uniform: [0.3, 0.9]} # reserves over base money
      ms_y: {uniform: [0.05, 1]} # private foreign currency over quarterly GDP
      oil_y: {uniform: [0.15, 0.24]} # oil exports over GDP
      nu_im: {uniform: [0.25, 0.75]} # stickiness of imported capital goods' prices

note: >
  The ranges are our judgement, not estimates, so the shares are not probabilities. The equations and the loss weights
  stay as they are, and the ranking depends on those too. The paper's order, from the lowest loss up, is fixed_real,
  managed, floating, fixed.
