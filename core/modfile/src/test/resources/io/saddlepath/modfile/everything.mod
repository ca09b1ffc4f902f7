// --+ options: -Dlags=2 +--
@#define countries = ["h", "f"]
@#define weight(i) = 1 / (i + 1)
/* Two countries, with most of the language in use. */
trend_var(growth_factor = 1.01) A;
@#for c in countries
var y_@{c} $y_@{c}$ (long_name = 'Output') k_@{c};
varexo e_@{c};
@#endfor
var(deflator = A) level;
varexo_det tax;
parameters rho, beta;
predetermined_variables k_h;
rate = 0.45; extra = 0.01;
rho = 2 * rate;
beta = 0.98 + extra;
model;
# discount = beta^2;
@#for c in countries
[name = 'output @{c}']
y_@{c} = e_@{c} - tax + discount * EXPECTATION(-1)(y_@{c}(+1)) / 4
@#for i in 1:lags when i > 0
  + rho * @{weight(i)} * y_@{c}(-@{i}) / 2
@#endfor
;
@#endfor
k_h(+1) = rho * k_h + diff(y_h) + normcdf(y_f) - STEADY_STATE(y_h);
[static] k_f = 0;
[dynamic] k_f = max(k_f(-1) / 2, -1);
level = A;
end;
initval; y_h = 0; level = 1; end;
steady_state_model; t = 0; y_h = t; y_f = t; k_h = 0.5 / (1 - rho); k_f = 0; level = 1; end;
shocks;
var e_h; stderr 0.01;
var e_f = 0.01^2;
corr e_h, e_f = 0.5;
end;
@#ifndef quiet
close all; % a remark
@#endif
steady;
stoch_simul(order = 1, irf_shocks = (e_h), conditional_variance_decomposition = [1 4:6]) y_h, y_f;

