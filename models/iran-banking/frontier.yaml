# How much calmer can the money rule make output, and at what cost in inflation?
name: iran-banking-frontier
model: model.mod

scenarios:
  stabilisation: {define: {policy: stabilisation}}

shocks:
  oil: {u_oil: 0.10}

scale: 100 # responses in percent, so variances times 10^4

# As in the first row of optimal-rules.yaml.
loss:
  weights: {infl: 1, y: 0.5, drmb: 0.1}

optimize:
  rho_m: [0, 0.99]
  om_my: [-5, 0]
  om_mpi: [-5, 0]

frontier:
  variable: y
  against: infl
  weights: [0, 0.25, 1, 4]

note: >
  A reconstruction, not a replication, and the paper has no such experiment. The bounds are ours. The loss also weighs
  changes in money growth, so neither variance need move one way along the frontier.
