# Does the stabilisation package calm the real economy and the banks after an oil boom?
# The main experiment of Hadian and Dargahi (2017).
name: iran-banking-stabilisation
model: model.mod

scenarios:
  baseline: {define: {policy: baseline}}
  stabilisation: {define: {policy: stabilisation}}

shocks:
  oil: {u_oil: 0.10}

scale: 100 # responses in percent, so variances times 10^4

# The loss (86), with the weights of the first row of Table 2.
loss:
  weights: {infl: 1, y: 0.5, drmb: 0.1}

variables:
  # Real: consumption, investment, the free exchange rate and its premium, exports, imports, government spending.
  [c, iv, rer, prem, x, m, g,
  # Financial: money, loans, deposits, three interest rates, loans over deposits and over GDP, bad loans, frozen assets.
  m2, l, d, rc, rf, rh, ldr, crgap, npl, phi]

note: >
  A reconstruction, not a replication. The paper describes the package in words only, and the verdicts depend on our
  numbers for it and on the assumed parameters of the banks.

published:
  source: Hadian and Dargahi (2017)
  note: The paper's text gives directions only. The periods at which we check them are ours.
  figures:
    - scenario: baseline
      signs:
        g: {1: up}
        y: {1: up}
        rer: {4: down}
        m: {4: up}
        x: {4: down}
        infl: {3: down}
        rc: {1: down}
        npl: {1: down, 12: up}
        phi: {1: down, 12: up}
    - scenario: stabilisation
      change: {infl: down, rer: down, y: down, c: down, iv: down,
               ldr: down, rc: down, rf: down, l: down, crgap: down, npl: down, phi: down}
