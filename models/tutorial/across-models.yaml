# Which rule is safe if we do not know whether people look forwards?
note: A teaching example, with a calibration of our own.
models:
  forward: {model: float.mod, names: {infl: 4*infl, gap: y, rate: 4*i}}
  backward: {model: backward.mod, names: {infl: pie, gap: gap, rate: ffr}, equations: {policy: 3}}
scenarios:
  taylor: {replace: {policy: rate = 1.5*infl + 0.5*gap}}
  inertial: {replace: {policy: rate = 1.2*rate(-1) + 1.5*infl + 0.5*gap}}
  best:
    replace: {policy: rate = a*infl + b*gap}
    optimize: {a: [1, 5], b: [0, 3]}
loss: {weights: {infl: 1, gap: 1, rate: 0.1}}
