package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Keywords;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.semantics.UnreadStatement;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The statements that do something, as against those that define the model. MATLAB decides which of them run, and how often. */
final class ActionParser {
    private final Context context;
    private final Lexer lexer;
    private final MatlabSession session;
    private final Extent extent;
    private final ValueParser values;
    private final CommandParser commands;
    private final OptimalRuleParser optimalRule;
    private final PlannerParser planner;
    private final EstimationParser estimation;
    private final ShockPaths shockPaths;
    private final ForesightParser foresight;
    private boolean stopped;

    ActionParser(Context context, PlannerParser planner) {
        this.context = context;
        this.planner = planner;
        lexer = context.lexer();
        session = context.session();
        extent = session.extent();
        values = new ValueParser(context);
        commands = new CommandParser(context);
        optimalRule = new OptimalRuleParser(context);
        estimation = new EstimationParser(context);
        shockPaths = new ShockPaths(context);
        foresight = new ForesightParser(context, shockPaths);
    }

    /** Whether the command has been met at which the reading should end. */
    boolean hasStopped() {
        return stopped;
    }

    /** Whether a statement gives a declared name a value. Its first token has been taken. */
    boolean isAssignment(Token first) {
        return context.symbols().find(first.text()) != null
                && (lexer.isAssignedTo(first) || lexer.peek().is("=") || !Keywords.isCore(first.lowerCase()));
    }

    /** Takes the rest of a statement and says so, unless it is MATLAB. */
    boolean statement(Token first) {
        if (isAssignment(first)) {
            values.assignment(first, Objects.requireNonNull(context.symbols().find(first.text())));
            return true;
        }
        if (extent == Extent.ESTIMATION && estimation.statement(first)) {
            stopped = estimation.isComplete();
            return true;
        }
        if (session.readsForesight() && onlyInRuns(first)) {
            return true;
        }
        if (session.readsForesight() && foresight.statement(first)) {
            stopped = extent == Extent.FORESIGHT && foresight.hasSolved();
            return true;
        }
        return action(first) || other(first);
    }

    /** The statements that are carried out only where a file is run. A fault in one leaves the earlier results standing. */
    private boolean onlyInRuns(Token keyword) {
        int start = lexer.position();
        Location location = lexer.locate(keyword);
        try {
            switch (keyword.lowerCase()) {
                case "calib_smoother",
                        "identification",
                        "shock_decomposition",
                        "plot_shock_decomposition",
                        "initial_condition_decomposition",
                        "realtime_shock_decomposition",
                        "initval_file" -> estimation.otherCommand(keyword);
                case "forecast", "conditional_forecast" -> {
                    foresight.startingPoint(location);
                    estimation.otherCommand(keyword);
                }
                case "smoother2histval", "histval_file" -> {
                    foresight.forgetHistory();
                    estimation.otherCommand(keyword);
                }
                case "write_latex_dynamic_model",
                        "write_latex_original_model",
                        "write_latex_static_model",
                        "write_latex_steady_state_model" -> commands.command(keyword);
                case "save_params_and_steady_state" -> {
                    session.add(new Statement.Command(
                            keyword.lowerCase(),
                            List.of(new Statement.Option("filename", List.of(values.fileName()), location)),
                            List.of(),
                            location));
                    session.noteFilesWritten();
                }
                case "occbin_setup",
                        "occbin_solver",
                        "occbin_write_regimes",
                        "perfect_foresight_with_expectation_errors_solver" -> commands.command(keyword);
                case "extended_path" -> {
                    foresight.startingPoint(location);
                    commands.command(keyword);
                }
                case "perfect_foresight_with_expectation_errors_setup" -> {
                    foresight.withErrors(keyword);
                }
                case "model_comparison" -> estimation.comparison(keyword);
                case "shock_groups" -> new ShockGroupsParser(context).block(keyword);
                case "conditional_forecast_paths" -> ShockPaths.conditions(context, keyword);
                default -> {
                    return estimation.statement(keyword);
                }
            }
        } catch (ModFileException fault) {
            lexer.seek(start);
            UnknownCause cause = new UnknownCause(fault.reason(), fault.location());
            if (UnreadStatement.find(keyword.lowerCase())
                    .filter(entry -> entry.form() == UnreadStatement.Form.BLOCK)
                    .isPresent()) {
                context.skipBlock(keyword);
            } else {
                context.skipStatement();
            }
            if (Computation.of(keyword.lowerCase()).isPresent()) {
                session.timeline().refuseObstacles(Computation.ESTIMATION);
                session.add(new Statement.Unsupported(cause.reason(), cause.location()));
            } else {
                session.obstruct(cause, Set.of(Computation.ESTIMATION, Computation.OTHER, Computation.FORESIGHT));
            }
        }
        return true;
    }

    /** A command that MATLAB calls as a function. */
    void call(String name, List<Statement.Option> options, List<Symbol> variables, Location location) {
        boolean simulates = Computation.FORESIGHT.commands().contains(name);
        if ((simulates || name.equals("stoch_simul")) && stopsHere()) {
            commands.firstComputation(location, name, options);
        } else if (simulates && session.readsForesight()) {
            foresight.command(name, options, location);
            stopped = extent == Extent.FORESIGHT && foresight.hasSolved();
        } else {
            if (name.equals("stoch_simul")) {
                foresight.simulationStart(location);
            }
            session.add(new Statement.Command(
                    name,
                    name.equals("stoch_simul") ? session.withPendingOptions(options) : options,
                    variables,
                    location));
        }
    }

    /** Adds the parameters that the statements read to those that need a value. */
    void addNeeded(Set<Symbol> needed) {
        estimation.adjust(needed);
    }

    void finish() {
        foresight.finish();
        session.timeline().finish(extent == Extent.FIRST_COMPUTATION);
    }

    private boolean action(Token keyword) {
        switch (keyword.lowerCase()) {
            case "homotopy_setup" -> values.homotopy(keyword);
            case "initval", "endval" -> values.initialValues(keyword);
            case "load_params_and_steady_state" -> values.savedValues(keyword);
            case "shocks" -> new ShocksParser(context, shockPaths).block(keyword);
            case "sigma_e" -> new CovarianceMatrixParser(context).statement(keyword);
            case "steady", "check", "model_diagnostics", "model_info" -> commands.command(keyword);
            case "stoch_simul", "evaluate_planner_objective" -> computingCommand(keyword);
            case "osr" -> {
                optimalRule.problem(keyword);
                session.obstruct(
                        new UnknownCause(
                                "osr before an estimation is not supported; write its result in the file",
                                lexer.locate(keyword)),
                        Set.of(Computation.ESTIMATION));
                computingCommand(keyword);
            }
            case "ramsey_model", "ramsey_policy", "discretionary_policy" -> plannerCommand(keyword);
            case "osr_params" -> optimalRule.parameters(keyword);
            case "optim_weights" -> optimalRule.weights(keyword);
            case "osr_params_bounds" -> optimalRule.bounds(keyword);
            case "resid" -> {
                return commands.residuals(keyword);
            }
            case "periods" -> commands.periods(keyword);

            case "histval" -> {
                if (session.readsForesight()) {
                    foresight.history(keyword);
                } else {
                    context.skipBlock(keyword);
                    session.passOver(lexer.locate(keyword));
                }
            }
            case "histval_file" -> {
                context.skipStatement();
                session.passOver(lexer.locate(keyword));
            }
            case "save_params_and_steady_state" -> {
                context.skipStatement();
                session.noteFilesWritten();
                session.passOver(lexer.locate(keyword));
            }

            default -> {
                return false;
            }
        }
        return true;
    }

    /** The keywords with no parser of their own. */
    private boolean other(Token keyword) {
        if (Computation.of(keyword.lowerCase()).isPresent() && !keyword.isWord("resid")) {
            if (stopsHere()) {
                commands.firstComputation(
                        lexer.locate(keyword), keyword.lowerCase(), new OptionParser(lexer).asFarAsReadable());
            } else {
                commands.anyCommand(keyword);
            }
            return true;
        }
        Optional<UnreadStatement> unread = UnreadStatement.find(keyword.lowerCase());
        unread.ifPresent(entry -> passOver(keyword, entry));
        return unread.isPresent();
    }

    private void passOver(Token keyword, UnreadStatement entry) {
        String name = keyword.lowerCase();
        Location location = lexer.locate(keyword);
        String refusal = name + " is not supported; " + entry.explanation();
        switch (entry.form()) {
            case COMMAND -> context.skipStatement();
            case BLOCK -> context.skipBlock(keyword);
            case MODEL_CHANGE -> throw new ModFileException(location, refusal);
        }
        session.obstruct(new UnknownCause(refusal, location), entry.changes());
        session.passOver(location);
    }

    private void computingCommand(Token keyword) {
        if (stopsHere()) {
            commands.firstComputation(lexer.locate(keyword), keyword.lowerCase(), new OptionParser(lexer).options());
        } else {
            if (keyword.isWord("evaluate_planner_objective")) {
                foresight.startingPoint(lexer.locate(keyword));
            } else {
                foresight.simulationStart(lexer.locate(keyword));
            }
            commands.command(keyword);
        }
    }

    private void plannerCommand(Token keyword) {
        List<Statement.Option> options = planner.problem(keyword);
        if (keyword.isWord("ramsey_model")) {
            lexer.endStatement();
        } else if (stopsHere()) {
            commands.firstComputation(lexer.locate(keyword), "stoch_simul", options);
        } else {
            foresight.simulationStart(lexer.locate(keyword));
            commands.underPlanner(keyword, options);
            if (keyword.isWord("ramsey_policy")) {
                foresight.startingPoint(lexer.locate(keyword));
                session.add(new Statement.Command(
                        "evaluate_planner_objective", List.of(), List.of(), lexer.locate(keyword)));
            }
        }
    }

    /** To be called at a computing command. */
    private boolean stopsHere() {
        stopped = extent == Extent.FIRST_COMPUTATION;
        return stopped;
    }
}
