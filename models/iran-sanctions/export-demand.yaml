# Does the stagflation survive export demand as the paper prints it?
name: iran-sanctions-export-demand
model: model.mod

# As printed (A16, A19), a sanction on imports attracts foreign buyers just as a depreciation would.
scenarios:
  corrected: {parameters: {wx: 1}}
  printed: {parameters: {wx: 0}}

shocks:
  sanctions: {e_sanc: 0.0046}

scale: 100 # responses in percent
horizon: 20

variables: [y, pi, e, cH, ex]

note: >
  The authors probably ran the printed form, and we chose ours having seen the results of both. Both scenarios correct
  the misprint in A5, without which there is no stable solution.

published:
  source: Seighalani, Jalali-Naini and Khiabani (2022)
  note: Directions from the paper's text. The periods at which we check them are ours.
  figures:
    - scenario: corrected
      signs: {y: {1: down}, pi: {1: up, 4: up}, e: {1: up, 8: up}, cH: {1: up}, ex: {1: down}}
    - scenario: printed
      signs: {y: {1: down}, pi: {1: up, 4: up}, e: {1: up, 8: up}, cH: {1: up}, ex: {1: down}}
