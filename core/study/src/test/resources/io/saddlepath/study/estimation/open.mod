// A small New Keynesian model with every kind of estimated value. The tests hold it to Dynare 5.3.
@#ifndef options
@#define options = ""
@#endif
@#ifndef data
@#define data = "gaps.csv"
@#endif
var x infl i g u z w output inflation rate;
varexo e_g e_u e_i e_z;
parameters beta kappa sigma phi rho_i rho_g rho_u drift target;
beta = 0.99; kappa = 0.15; sigma = 1.5; phi = 1.6; rho_i = 0.7; rho_g = 0.8; rho_u = 0.5; drift = 0.02; target = 1;

model(linear);
x = 0.6*x(+1) + 0.4*x(-1) - (i - infl(+1))/sigma + g;
infl = beta*infl(+1) + kappa*x + u;
i = rho_i*i(-1) + (1 - rho_i)*(phi*infl + 0.2*x) + e_i;
g = rho_g*g(-1) + e_g;
u = rho_u*u(-1) + e_u - 0.3*e_u(-1);
z = 0.5*z(-1) + 0.2*z(-2) + e_z;
w = 0.5*w(-1) + x;
output = x + z;
inflation = target + infl;
rate = 0.3*rate(-1) + 0.7*(target + 0.5 + i);
end;

steady_state_model;
inflation = target; rate = target + 0.5;
end;

shocks;
var e_g; stderr 0.3;
var e_u; stderr 0.2;
var e_i; stderr 0.15;
var e_z; stderr 0.4;
corr e_u, e_i = 0.2;
var e_g, e_z = 0.02;
var rate; stderr 0.05;
end;

varobs output inflation rate;

observation_trends;
output (drift);
end;

estimated_params;
kappa, 0.12, gamma_pdf, 0.2, 0.1;
sigma, 1.4, weibull_pdf, 1.5, 0.4;
phi, 1.7, 1.05, 4, gamma_pdf, 1.6, 0.25, 1;
rho_i, beta_pdf, 0.65, 0.1;
rho_g, 0.75, uniform_pdf, , , 0, 1;
target, normal_pdf, 1.1, 0.3;
drift, uniform_pdf, 0.02, 0.01;
stderr e_g, 0.35, inv_gamma_pdf, 0.3, inf;
stderr e_u, inv_gamma1_pdf, 0.25, 0.1;
stderr e_i, inv_gamma2_pdf, 0.2, 0.1;
stderr output, 0.12, inv_gamma_pdf, 0.1, 0.05;
stderr inflation, 0.08, gamma_pdf, 0.1, 0.04;
corr e_g, e_u, 0.1, , , beta_pdf, 0, 0.3, -1, 1;
corr output, inflation, -0.2, , , normal_pdf, 0, 0.2;
end;

estimated_params_init;
rho_i, 0.72;
end;

estimation(datafile='@{data}', mh_replic=0 @{options}) x;
