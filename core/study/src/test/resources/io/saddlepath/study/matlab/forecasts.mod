// Every number that this file prints is compared with what Dynare 5.3 printed, which is in forecasts.txt.
var y p i u; varexo eu ed; varexo_det cut; parameters fp rho;
fp = 1.5; rho = 0.6;
model(linear);
  y = 0.7*y(+1) + 0.3*y(-1) - (i - 1 - p(+1)) + ed;
  p = 0.99*p(+1) + 0.1*y + u;
  u = rho*u(-1) + eu;
  i = 0.5*i(-1) + 0.5*(1 + fp*p) - cut;
end;
shocks; var eu; stderr 1e-9; var ed; stderr 1e-9; var cut; periods 2:3, 5; values 0.5, -0.2; end;
histval; y(0) = 2; i(0) = 0.4; end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
stoch_simul(order=1, irf=0, noprint);
forecast(periods=6, nograph);
show('announced', [oo_.forecast.Mean.y(1:6) oo_.forecast.Mean.i(1:6)]);
