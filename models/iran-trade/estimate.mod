// Estimates the model on SIMULATED data, drawn from model.mod itself, so the results say nothing about Iran.
// The priors' families follow the paper, and their means are our uncertain reading of its damaged tables.
// Their standard deviations and the list of observed variables are assumed: neither survives in the paper.

@#include "model.mod"

estimated_params;
    beta,            beta_pdf, 0.969, 0.005;
    h,               beta_pdf, 0.65, 0.1;
    etaT,            normal_pdf, 0.89, 0.2;
    etaF,            normal_pdf, 1.56, 0.3;
    etaX,            normal_pdf, 7.24, 2;
    gamN,            beta_pdf, 0.4, 0.03;
    alphaN,          beta_pdf, 0.3, 0.05;
    alphaH,          beta_pdf, 0.3, 0.05;
    xiN,             beta_pdf, 0.75, 0.1;
    xiH,             beta_pdf, 0.75, 0.1;
    xiF,             beta_pdf, 0.5, 0.1;
    indN,            beta_pdf, 0.5, 0.15;
    indH,            beta_pdf, 0.5, 0.15;
    indF,            beta_pdf, 0.5, 0.15;
    k0,              beta_pdf, 0.8, 0.05;
    k1,              normal_pdf, -1.8, 0.3;
    k2,              normal_pdf, -1.58, 0.3;
    rho_fx,          beta_pdf, 0.8, 0.1;
    rho_aN,          beta_pdf, 0.8, 0.1;
    rho_aH,          beta_pdf, 0.8, 0.1;
    rho_oil,         beta_pdf, 0.8, 0.1;
    rho_g,           beta_pdf, 0.8, 0.1;
    stderr e_fx,     inv_gamma_pdf, 0.01, inf;
    stderr e_oil,    inv_gamma_pdf, 0.01, inf;
    stderr e_aN,     inv_gamma_pdf, 0.01, inf;
    stderr e_aH,     inv_gamma_pdf, 0.01, inf;
    stderr e_b,      inv_gamma_pdf, 0.01, inf;
    stderr e_l,      inv_gamma_pdf, 0.01, inf;
    stderr e_m,      inv_gamma_pdf, 0.01, inf;
    stderr e_i,      inv_gamma_pdf, 0.01, inf;
    stderr e_muF,    inv_gamma_pdf, 0.01, inf;
    stderr e_ystar,  inv_gamma_pdf, 0.01, inf;
    stderr e_pistar, inv_gamma_pdf, 0.01, inf;
    stderr e_rstar,  inv_gamma_pdf, 0.01, inf;
    stderr e_g,      inv_gamma_pdf, 0.01, inf;
end;

// Start from the values of model.mod.
estimated_params_init(use_calibration);
end;

varobs y pi m de oil g tb;

estimation(datafile='simulated.csv', posterior_sampling_method='slice', mh_replic=20000, mh_nblocks=2, irf=20, forecast=8) ca q;
