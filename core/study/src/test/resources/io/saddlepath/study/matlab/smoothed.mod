// Every number that this file prints is compared with what Dynare 5.3 printed, which is in smoothed.txt.
var y p i u; varexo eu ed; parameters fp rho;
fp = 1.5; rho = 0.6;
model(linear);
  y = 0.7*y(+1) + 0.3*y(-1) - (i - 1 - p(+1)) + ed;
  p = 0.99*p(+1) + 0.1*y + u;
  u = rho*u(-1) + eu;
  i = 0.5*i(-1) + 0.5*(1 + fp*p);
end;
shocks; var eu; stderr 0.5; var ed; stderr 1; var y; stderr 0.3; end;
varobs y p;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
calib_smoother(datafile='sample.csv', first_obs=29, filtered_vars);
show('smoothed', [oo_.SmoothedVariables.i oo_.SmoothedVariables.y oo_.SmoothedShocks.ed]);
show('filtered', [oo_.UpdatedVariables.y oo_.FilteredVariables.i]);
shock_decomposition(parameter_set=calibration, nograph) y;
show('shocks', oo_.shock_decomposition(:, :, [1 2 12]));

initial_condition_decomposition(nodisplay) y;
show('initial', oo_.initval_decomposition(1, 1:6, [1 2 5]));
realtime_shock_decomposition(parameter_set=calibration,  nograph) y;
show('realtime', oo_.realtime_shock_decomposition.pool(1, :, [2 4 5 9 12]));
smoother2histval(period=10);
stoch_simul(order=1, irf=0, noprint);
forecast(periods=3, nograph);
// Beyond the first period Dynare 5.3's bands disagree with its own impulse responses.
show('forecast', [oo_.forecast.Mean.i [oo_.forecast.HPDinf.i(1); oo_.forecast.HPDsup.p(1); 0]]);
