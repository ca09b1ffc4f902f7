# How do a depreciation and an oil boom move the trade balance, current account and capital account?
name: iran-trade-balances
model: model.mod

# Two equally uncertain readings of the paper's table of parameters.
scenarios:
  prior: {define: {reading: prior}}
  posterior: {define: {reading: posterior}}

shocks:
  depreciation: {e_fx: 0.01}
  oil: {e_oil: 0.01}

scale: 100 # responses in percent; those of the three balances in percent of quarterly GDP
horizon: 20

variables: [tb, ca, ka, de, y, pi, x, im]

note: >
  A reconstruction, not the authors' model: attribute no number to the paper. Its main question is not settled here,
  since the trade balance follows a J-curve under one reading and not under the other.

published:
  source: Quarterly Journal of Economic Research and Policies, autumn 2020, article 2127
  note: Directions from the paper's text. The periods at which we check them are ours.
  figures:
    # The J-curve is a trade balance that is down at first and up later.
    - shock: depreciation
      scenario: prior
      signs: {tb: {1: down, 8: up}, ca: {1: up}, ka: {1: up}, x: {1: up}, im: {1: down}, y: {1: up}, pi: {1: up}}
    - shock: depreciation
      scenario: posterior
      signs: {tb: {1: down, 8: up}, ca: {1: up}, ka: {1: up}, x: {1: up}, im: {1: down}, y: {1: up}, pi: {1: up}}
    - shock: oil
      scenario: prior
      signs: {tb: {1: up}, de: {1: down}, x: {1: down}, im: {4: up}, pi: {8: up}}
    - shock: oil
      scenario: posterior
      signs: {tb: {1: up}, de: {1: down}, x: {1: down}, im: {4: up}, pi: {8: up}}
