package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.semantics.Functions;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What is known of the MATLAB functions and of the parts of Dynare's state that are not evaluated. */
final class Effects {
    /** Plotting, printing, housekeeping and Dynare's own reports. */
    private static final Set<String> HARMLESS = words("""
            addpath annotation area assert autumn axes axis bar barh beep box caxis cla clc clear clearvars clf close
            collect_latex_files colorbar colormap contour contourf datetick diary disp display disp_dr disp_steady_state
            drawnow dyn_figure dyn_latex_table dyn_saveas dyntable dynare_version errorbar fclose fflush figure fill
            format fprintf gca gcf get global graphics_toolkit grid hist histogram hline hold legend line linkaxes
            loglog mesh mkdir more nexttile orient patch path pause pkg plot plot3 plotyy print printf puts rand randn
            rmpath rng rplot scatter semilogx semilogy set sgtitle shading shg sprintf stairs stem subplot suptitle surf
            text tic tiledlayout title toc uistack view vline warning who whos write_latex_definitions
            write_latex_parameter_table write_latex_prior_table xlabel xlim xline xtickangle xticklabels xticks ylabel
            ylim yline yticklabels yticks yyaxis zlabel zlim saveas savefig exportgraphics hgsave
            send_endogenous_variables_to_workspace send_exogenous_variables_to_workspace send_irfs_to_workspace
            """);

    /** Harmless too, unless the file goes on to load what they wrote. */
    private static final Set<String> WRITERS = words("""
            cd chdir copyfile csvwrite datatomfile delete dlmwrite fopen movefile save system writematrix writetable
            xlswrite
            """);

    /** Functions that change the model or the workspace, even when called for their value. */
    private static final Set<String> MEDDLERS = words("""
            assignin dynare dynare_estimation eval evalc evalin feval run set_all_parameters set_parameters
            set_param_value set_shock_stderr_value stoch_simul
            """);

    /** Fields of {@code options_} that concern display, estimation, other solvers, or how hard Dynare searches. */
    private static final Set<String> IDLE_OPTIONS = words("""
            TeX bayesian_irf console_mode datafile debug diffuse_filter dynatol first_obs forecast graph_format
            impulse_responses kalman_algo lik_init markowitz maxit_ mode_check mode_compute mode_file nobs nodisplay
            nograph nointeractive no_graph plot_priors plot_shock_decomp presample prior_trunc simul slowc smoother
            solve_algo solve_maxit solve_tolf solve_tolx stack_solve_algo steady steadystate varobs verbosity
            Schur_vec_tol schur_vec_tol
            """);

    /** Those among them that an estimation would read. */
    private static final Set<String> ESTIMATION_OPTIONS = words(
            "datafile diffuse_filter first_obs forecast lik_init mode_compute mode_file nobs presample prior_trunc varobs");

    /** Fields of {@code options_} that are options of {@code stoch_simul}: those with a value, then the flags. */
    private static final Set<String> VALUED_OPTIONS = words("ar drop hp_filter irf order periods replic simul_replic");

    private static final Set<String> FLAG_OPTIONS =
            words("loglinear nocorr nodecomposition nofunctions nomoments noprint pruning relative_irf");

    /** The fields of {@code oo_} that only hold results. The perfect-foresight solver alone reads those named _simul, and refuses edits of them. */
    private static final Set<String> FINAL_RESULTS = words("""
            SpectralDensity autocorr conditional_variance_decomposition contemporaneous_correlation endo_simul
            exo_det_simul exo_simul forecast gamma_y irfs kurtosis mean osr planner_objective_value skewness var var_list
            variance_decomposition
            """);

    /** Dynare's functions that solve, simulate or estimate. To pass over a call is to leave out a result. */
    private static final Set<String> SOLVERS = words("""
            DsgeSmoother discretionary_policy dyn_forecast dynare dynare_estimation dynare_identification dynare_resolve
            dynare_sensitivity evaluate_likelihood evaluate_planner_objective evaluate_smoother evaluate_steady_state
            extended_path forcst irf osr perfect_foresight_setup perfect_foresight_solver ramsey_policy resol
            shock_decomposition simult simult_ steady_ stoch_simul stochastic_solvers th_autocovariances
            """);

    /** Functions that only give a value. Any other that is called for its value might do anything. */
    private static final Set<String> PURE = words("""
            all any arrayfun autocorr bitand blanks blkdiag cat ceil cell cell2mat cellfun cellstr char chol circshift clock
            complex cond containers conv csolve corr corrcoef cov cputime csvread cummax cummin cumprod cumsum date dates datestr
            deal deblank det detrend diag diff dlmread dot double dseries eig etime exist expm eye false fieldnames
            filesep filter find fix flip fliplr flipud floor fminbnd fmincon fminsearch fminunc fsolve fullfile fzero gamma
            gammaln get_irf get_mean get_param_by_name getfield horzcat imag importdata ind2sub inline int2str integral
            interp1 intersect inv ischar isempty isequal isfield isfinite isinf ismember isnan isoctave isreal isstruct
            kron kurtosis legend length linspace load log2 logical logncdf lognpdf lower lsqnonlin mat2str mean median
            meshgrid mod nan NaN nanmean nanstd ndims nnz norm now num2cell num2str numel ones optimoptions optimset
            permute pinv polyfit polyval prctile prod pwd quad quantile randi rank readmatrix readtable real regexp
            regexprep rem repmat reshape rmfield roots round sample_hp_filter setdiff setfield size skewness sort sortrows
            squeeze std str2double str2num strcat strcmp strcmpi strfind string strjoin strmatch strncmp strrep strsplit
            strtrim struct strvcat sub2ind sum svd table trace transpose tril triu true union unique upper var vertcat
            xcorr xlsread zeros
            """);

    private static final int MOST_LOOKUPS = 2_000;

    private final SourceFiles files;
    private final Map<String, Optional<SourceText>> beside = new HashMap<>();
    private final Set<String> innocent = new HashSet<>();
    private final Set<String> guilty = new HashSet<>(MEDDLERS);
    private final Map<String, Set<String>> namesInFile = new HashMap<>();

    Effects(SourceFiles files) {
        this.files = files;
    }

    private static Set<String> words(String list) {
        return Set.of(list.strip().replace('\n', ' ').split(" "));
    }

    static boolean isDynareState(String name) {
        return name.equals("M_") || name.equals("oo_") || name.equals("options_");
    }

    static boolean isHarmless(String function) {
        return HARMLESS.contains(function) || WRITERS.contains(function);
    }

    static boolean writesFiles(String function) {
        return WRITERS.contains(function);
    }

    static boolean isIdle(String structure, String field) {
        return switch (structure) {
            case "options_" -> IDLE_OPTIONS.contains(field) || field.startsWith("mh_");
            case "oo_" -> FINAL_RESULTS.contains(field);
            default -> field.endsWith("_tex") || field.endsWith("_long") || field.equals("dname");
        };
    }

    static boolean isEstimationOption(String field) {
        return ESTIMATION_OPTIONS.contains(field) || field.startsWith("mh_");
    }

    static boolean isValuedOption(String field) {
        return VALUED_OPTIONS.contains(field);
    }

    static boolean isFlagOption(String field) {
        return FLAG_OPTIONS.contains(field);
    }

    /** The script or function of this name beside the model file. */
    Optional<SourceText> fileOf(String name) {
        if (beside.size() > MOST_LOOKUPS) {
            return beside.getOrDefault(name, Optional.empty());
        }
        return beside.computeIfAbsent(name, key -> SourceText.read(files, key + ".m"));
    }

    /** Whether it is known what a call does: the function is built in, or its file is at hand. */
    boolean isKnown(String function) {
        return PURE.contains(function)
                || isHarmless(function)
                || SOLVERS.contains(function)
                || Functions.exists(function)
                || isDynareState(function)
                || fileOf(function).isPresent();
    }

    /** Whether a call solves, simulates or estimates: by itself, or through the user's own functions. */
    boolean solves(String function) {
        Set<String> seen = new HashSet<>(Set.of(function));
        Deque<String> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty() && beside.size() <= MOST_LOOKUPS) {
            String name = pending.pop();
            // Elsewhere in a user's function these two are more likely to be variables.
            if (SOLVERS.contains(name)
                    && (name.equals(function) || !Set.of("irf", "osr").contains(name))) {
                return true;
            }
            if (!PURE.contains(name) && !isHarmless(name)) {
                fileOf(name)
                        .ifPresent(file -> namesInFile.computeIfAbsent(name, key -> namesIn(file)).stream()
                                .filter(seen::add)
                                .forEach(pending::push));
            }
        }
        return false;
    }

    /** Whether a call could change the model or the workspace: by itself, or through the user's own functions. */
    boolean meddles(String function) {
        Set<String> seen = new HashSet<>(Set.of(function));
        Deque<String> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (guilty.contains(name) || (name.equals("global") && !function.equals("global"))) {
                guilty.add(function);
                return true;
            }
            if (innocent.contains(name) || isHarmless(name) || Functions.exists(name) || isDynareState(name)) {
                continue;
            }
            if (beside.size() > MOST_LOOKUPS) {
                return true;
            }
            fileOf(name)
                    .ifPresent(file -> namesInFile.computeIfAbsent(name, key -> namesIn(file)).stream()
                            .filter(seen::add)
                            .forEach(pending::push));
        }
        innocent.addAll(seen);
        return false;
    }

    private static Set<String> namesIn(SourceText file) {
        Set<String> names = new HashSet<>();
        Code code = new Code(file, file.text().length(), false);
        try {
            for (int at = 0; at < code.limit(); ) {
                Code.Sentence sentence = code.sentenceAt(at);
                sentence.tokens().stream().filter(Token::isName).forEach(token -> names.add(token.text()));
                at = sentence.next();
            }
        } catch (ModFileException unreadable) {
            return MEDDLERS;
        }
        return names;
    }
}
