# Do tighter sanctions bring stagflation?
# The main experiment of Seighalani, Jalali-Naini and Khiabani (2022).
name: iran-sanctions
model: model.mod

shocks:
  sanctions: {e_sanc: 0.0046} # one standard deviation, from Table 2

scale: 100 # responses in percent

variables: [y, pi, e, de, q, c, cH, cF, l, m, ex, r, mg]

note: >
  An adaptation, not a replication. The stagflation rests on our reading of export demand; export-demand.yaml shows
  the other. The nominal exchange rate e (up is a depreciation) has a unit root, so it has no variance.

published:
  source: Seighalani, Jalali-Naini and Khiabani (2022)
  note: Directions from the paper's text. The periods at which we check them are ours.
  figures:
    - signs:
        y: {1: down}
        pi: {1: up, 4: up}
        e: {1: up, 8: up}
        c: {1: down}
        cH: {1: up}
        cF: {1: down}
        ex: {1: down}
        r: {1: up}
        l: {1: down}
        mg: {1: up, 2: up}
