# Which money rule is best under the package, for each of nine sets of weights?
# The experiment of Table 2 in Hadian and Dargahi (2017).
name: iran-banking-optimal-rules
model: model.mod

scenarios:
  stabilisation: {define: {policy: stabilisation}}

shocks:
  oil: {u_oil: 0.10}

scale: 100 # responses in percent, so variances times 10^4

# The loss (86): inflation, output, and the change in money growth.
loss:
  sets:
    row1: {infl: 1, y: 0.5, drmb: 0.1}
    row2: {infl: 1, y: 0.5, drmb: 0.2}
    row3: {infl: 1, y: 0.5, drmb: 0.5}
    row4: {infl: 1, y: 1, drmb: 0.1}
    row5: {infl: 1, y: 1, drmb: 0.3}
    row6: {infl: 1, y: 1, drmb: 0.5}
    row7: {infl: 1, y: 2, drmb: 0.1}
    row8: {infl: 1, y: 2, drmb: 0.3}
    row9: {infl: 1, y: 2, drmb: 0.5}

# Smoothing, and the responses of money growth to output and to inflation.
optimize:
  rho_m: [0, 0.99]
  om_my: [-5, 0]
  om_mpi: [-5, 0]

note: >
  A reconstruction, not a replication. The bounds are ours. The loss is flat in rho_m, so trust the losses more than the
  coefficients.

published:
  source: Hadian and Dargahi (2017), Table 2
  note: >
    We exchange the table's two response columns, a probable misprint. The paper does not say which shocks its rules
    answer, so the sizes of the losses are not comparable.
  figures:
    - {weightSet: row1, loss: 0.023, optimized: {rho_m: 0.57, om_my: -1.08, om_mpi: -2.54}}
    - {weightSet: row2, loss: 0.030, optimized: {rho_m: 0.75, om_my: -0.58, om_mpi: -1.62}}
    - {weightSet: row3, loss: 0.035, optimized: {rho_m: 0.78, om_my: -0.39, om_mpi: -1.15}}
    - {weightSet: row4, loss: 0.036, optimized: {rho_m: 0.31, om_my: -1.44, om_mpi: -2.00}}
    - {weightSet: row5, loss: 0.044, optimized: {rho_m: 0.41, om_my: -0.89, om_mpi: -1.05}}
    - {weightSet: row6, loss: 0.049, optimized: {rho_m: 0.57, om_my: -0.60, om_mpi: -0.96}}
    - {weightSet: row7, loss: 0.055, optimized: {rho_m: 0.07, om_my: -1.97, om_mpi: -1.56}}
    - {weightSet: row8, loss: 0.064, optimized: {rho_m: 0.30, om_my: -1.09, om_mpi: -0.78}}
    - {weightSet: row9, loss: 0.070, optimized: {rho_m: 0.28, om_my: -0.97, om_mpi: -0.69}}
