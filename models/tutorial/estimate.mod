// The floating economy, with priors. The data are simulated.
@#include "float.mod"
estimated_params;
kap, gamma_pdf, 0.2, 0.1;
rho_rp, beta_pdf, 0.5, 0.2;
stderr e_rp, inv_gamma_pdf, 0.5, 1;
end;
estimation(datafile='data.csv', mh_replic=4000);
