// Every number that this file prints is compared with what Dynare 5.3 printed, which is in estimated.txt.
var y p i u; varexo eu ed; parameters fp rho;
fp = 1.5; rho = 0.6;
model(linear);
  y = 0.7*y(+1) + 0.3*y(-1) - (i - 1 - p(+1)) + ed;
  p = 0.99*p(+1) + 0.1*y + u;
  u = rho*u(-1) + eu;
  i = 0.5*i(-1) + 0.5*(1 + fp*p);
end;
shocks; var eu; stderr 0.5; var ed; stderr 1; end;
varobs y p;
estimated_params; rho, beta_pdf, 0.5, 0.2; stderr eu, inv_gamma_pdf, 0.5, 1; end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
estimation(datafile='sample.csv', mh_replic=0, mode_compute=4, plot_priors=0, nograph, smoother) y p i;
show('mode', [oo_.posterior_mode.parameters.rho oo_.posterior_mode.shocks_std.eu M_.params' M_.Sigma_e(1, 1)]);
show('laplace', oo_.MarginalDensity.LaplaceApproximation);
show('smoothed', oo_.SmoothedShocks.eu(1:5));
stoch_simul(order=1, irf=0, noprint) p;
show('variance', oo_.var);
conditional_forecast_paths; var i; periods 1:2; values 1.5; end;
conditional_forecast(parameter_set=posterior_mode, controlled_varexo=(ed), periods=4, replic=20000);

show('start', [oo_.conditional_forecast.cond.Mean.y(1) oo_.conditional_forecast.cond.Mean.i(1:3)']);
