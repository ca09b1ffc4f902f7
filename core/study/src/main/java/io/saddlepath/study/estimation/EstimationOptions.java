package io.saddlepath.study.estimation;

import io.saddlepath.modfile.syntax.OptionTable;

/** What becomes of each option of {@code estimation}. */
public final class EstimationOptions {
    public static final OptionTable TABLE = OptionTable.NONE
            .carriedOut("""
                    datafile xls_sheet xls_range first_obs nobs presample prefilter lik_init loglinear logdata mode_file
                    mode_compute mh_replic mh_nblocks mh_drop mh_jscale mh_init_scale mh_conf_sig conf_sig irf forecast
                    sub_draws order kalman_algo consider_all_endogenous consider_only_observed posterior_sampling_method mcmc_jumping_covariance mode_check mode_check_neighbourhood_size moments_varendo
                    filtered_vars filter_step_ahead diffuse_filter prior_trunc load_mh_file heteroskedastic_filter""")
            .noEffect("it chooses Dynare's graphs or algorithms, or asks for what is always done", """
                    nograph graph nodisplay graph_format tex noprint print plot_priors nodiagnostic silent_optimizer
                    optim dirname mode_check_symmetric_plots mode_check_number_of_points
                    smoother bayesian_irf mh_tune_jscale mh_tune_guess posterior_sampler_options cova_compute fast_kalman_filter
                    use_univariate_filters_if_singularity_is_detected  kalman_tol diffuse_kalman_tol lyapunov lyapunov_fixed_point_tol
                    lyapunov_doubling_tol sylvester sylvester_fixed_point_tol dr dr_cycle_reduction_tol
                    dr_logarithmic_reduction_tol dr_logarithmic_reduction_maxiter aim_solver solve_algo
                    analytic_derivation huge_number rescale_prediction_error_covariance posterior_max_subsample_draws
                    posterior_nograph posterior_graph irf_plot_threshold qz_zero_threshold selected_variables_only
                    smoother_redux no_posterior_kernel_density nomoments nocorr nodecomposition nofunctions drop periods
                    replic simul_replic pruning""")
            .noted("it changes no estimate, and its output is not produced", """
                    contemporaneous_correlation conditional_variance_decomposition ar
                    filter_covariance filter_decomposition smoothed_state_uncertainty
                    taper_steps geweke_interval raftery_lewis_diagnostics raftery_lewis_qrs irf_shocks relative_irf
                    hp_filter""")
            .refused(
                    "the posterior here is that of the priors and the model's own likelihood",
                    "dsge_var dsge_varlag endogenous_prior  ");

    private EstimationOptions() {}
}
