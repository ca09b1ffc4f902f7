// Every number that this file prints is compared with what Dynare 5.3 printed, which is in trending.txt.
// A trend with two unit roots, and a state that is cointegrated with it.
var y p level slope follower gap; varexo el es eg ep; parameters rho;
rho = 0.6;
model(linear);
  level = level(-1) + slope(-1) + el;
  slope = slope(-1) + es;
  follower = 0.5*follower(-1) + level;
  gap = rho*gap(-1) + eg;
  y = level + gap;
  p = 0.1*follower - 0.3*gap + ep;
end;
shocks; var el; stderr 0.3; var es; stderr 0.1; var eg; stderr 1; var ep; stderr 0.7; end;
varobs y p;
estimated_params; rho, 0.6, normal_pdf, 0.5, 0.2, 0, 0.9; stderr eg, 1, gamma_pdf, 1, 0.5, 0, 3; end;
show = @(name, x) fprintf('> %s %s\n', name, sprintf('%.10g ', x));
estimation(datafile='sample.csv', mh_replic=0, mode_compute=4, plot_priors=0, nograph, smoother, diffuse_filter) gap;
show('mode', [oo_.posterior_mode.parameters.rho oo_.posterior_mode.shocks_std.eg]);
show('laplace', oo_.MarginalDensity.LaplaceApproximation);
show('smoothed', oo_.SmoothedVariables.gap(1:8));
