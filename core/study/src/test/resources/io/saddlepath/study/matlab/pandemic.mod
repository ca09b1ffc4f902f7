// Every number that this file prints is compared with what Dynare 5.3 printed, which is in pandemic.txt.
var y p; varexo ed eu; parameters rho;
rho = 0.6;
model(linear);
  y = rho*y(-1) + ed;
  p = 0.3*p(-1) + 0.2*y + eu;
end;
shocks; var eu; stderr 0.5; var ed; stderr 1; end;
varobs y p;
estimated_params; rho, beta_pdf, 0.5, 0.2; stderr ed, inv_gamma_pdf, 1, 1; stderr p, gamma_pdf, 0.3, 0.1; end;
heteroskedastic_shocks;
var ed; periods 6:7, 9; scales 4, 0.5;
var eu; periods 7:8; values (2*1.5);
end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
estimation(datafile='sample.csv', first_obs=3, mh_replic=0, mode_compute=4, plot_priors=0, nograph, smoother, heteroskedastic_filter) y;
show('mode', [oo_.posterior_mode.parameters.rho oo_.posterior_mode.shocks_std.ed]);
show('laplace', oo_.MarginalDensity.LaplaceApproximation);
show('smoothed', oo_.SmoothedShocks.eu(2:9));
