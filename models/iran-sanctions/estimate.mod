// Estimates the model on SIMULATED data, under the priors of the paper's Table 2.
// The data are drawn from model.mod itself, so the results say nothing about Iran.

@#include "model.mod"

estimated_params;
    sigma,           gamma_pdf, 1.2, 0.01;
    alpha,           beta_pdf, 0.5, 0.005;
    theta,           gamma_pdf, 3.2, 0.04;
    beta,            beta_pdf, 0.97, 0.005;
    delta,           beta_pdf, 0.9, 0.01;
    varphi,          gamma_pdf, 2.8, 0.04;
    thetaH,          beta_pdf, 0.7, 0.005;
    thetaF,          beta_pdf, 0.5, 0.005;
    phi_pi,          gamma_pdf, 0.5, 0.005;
    phi_y,           gamma_pdf, 2, 0.01;
    indH,            beta_pdf, 0.9, 0.01;
    indF,            beta_pdf, 0.7, 0.02;
    kappa,           gamma_pdf, 2, 0.02;
    alphaf,          beta_pdf, 0.5, 0.001;
    alphag,          beta_pdf, 0.01, 0.001;
    rho_zH,          beta_pdf, 0.7, 0.001;
    rho_pistar,      beta_pdf, 0.8, 0.005;
    rho_ystar,       beta_pdf, 0.8, 0.01;
    rho_y,           beta_pdf, 0.8, 0.01;
    rho_Theta,       beta_pdf, 0.8, 0.01;
    rho_oil,         beta_pdf, 0.8, 0.01;
    rho_soil,        beta_pdf, 0.8, 0.01;
    rho_m,           beta_pdf, 0.6, 0.01;
    rho_g,           beta_pdf, 0.5, 0.01;
    stderr e_sanc,   inv_gamma_pdf, 0.01, inf;
    stderr e_psoil,  inv_gamma_pdf, 0.01, inf;
    stderr e_oil,    inv_gamma_pdf, 0.01, inf;
    stderr e_ystar,  inv_gamma_pdf, 0.01, inf;
    stderr e_pistar, inv_gamma_pdf, 0.01, inf;
    stderr e_zH,     inv_gamma_pdf, 0.01, inf;
    stderr e_g,      inv_gamma_pdf, 0.01, inf;
    stderr e_y,      inv_gamma_pdf, 0.01, inf;
    stderr e_m,      inv_gamma_pdf, 0.01, inf;
end;

// Start from the values of model.mod.
estimated_params_init(use_calibration);
end;

varobs c y pi ystar pistar;

estimation(datafile='simulated.csv', posterior_sampling_method='slice', mh_replic=20000, mh_nblocks=2, irf=20, forecast=8) de q;
