package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.SteadyStateFile;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Keywords;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.semantics.UnreadStatement;
import io.saddlepath.modfile.syntax.EquationFilter;
import io.saddlepath.modfile.syntax.ModFile;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.StudyDefaults;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the statements of a file. As in Dynare, one that starts with a keyword or a declared name is Dynare's; from
 * anything else on, the line is MATLAB.
 */
public final class FileParser {
    private static final int MOST_TYPE_CHANGES = 16;

    private final Context context;
    private final Lexer lexer;
    private final MatlabSession session;
    private final Extent extent;
    private final DeclarationParser declarations;
    private final ModelParser model;
    private final ModelScope scope;
    private final EquationRemoval removal;
    private final SteadyStateParser steadyState;
    private final ValueParser values;
    private final CommandParser commands;
    private final OptimalRuleParser optimalRule;
    private final PlannerParser planner;
    private final EstimationParser estimation;
    private final ShockPaths shockPaths;
    private final ForesightParser foresight;
    private final Map<String, Role> typeChanges = new HashMap<>();

    /** How far the model has been defined, so that a MATLAB loop cannot define a part of it twice. */
    private int definedUpTo;

    private boolean stopped;

    private FileParser(Context context, Extent extent) {
        this.context = context;
        this.lexer = context.lexer();
        this.session = context.session();
        this.extent = extent;
        this.scope = new ModelScope(context);
        this.declarations = new DeclarationParser(context, scope);
        this.model = new ModelParser(context, scope);
        this.removal = new EquationRemoval(context, model);
        this.steadyState = new SteadyStateParser(context);
        this.values = new ValueParser(context);
        this.commands = new CommandParser(context);
        this.optimalRule = new OptimalRuleParser(context);
        this.planner = new PlannerParser(context, scope);
        this.estimation = new EstimationParser(context);
        this.shockPaths = new ShockPaths(context);
        this.foresight = new ForesightParser(context, shockPaths);
    }

    /** Parses the expanded text of the file named {@code main}. The result's notices follow the given ones. */
    public static ModFile parse(
            String main,
            LocatedText source,
            SourceFiles files,
            Extent extent,
            List<Notice> notices,
            List<EquationFilter> filters,
            ModelEdits edits) {
        // A change_type holds from the start of the file, so the reading starts again after each.
        Map<String, Role> changedRoles = new HashMap<>();
        for (int round = 0; ; round++) {
            FileParser parser = new FileParser(Context.of(source, files, extent, changedRoles), extent);
            Token last = parser.statements();
            if (parser.typeChanges.isEmpty()) {
                filters.forEach(filter -> parser.typeChanges.putAll(parser.removal.filter(filter)));
            }
            if (parser.typeChanges.isEmpty()) {
                return parser.finish(main, files, parser.lexer.locate(last), notices, edits);
            }
            if (round == MOST_TYPE_CHANGES) {
                throw Limits.exceeded(
                        parser.lexer.locate(last),
                        "there are too many change_type statements, or two of them disagree",
                        MOST_TYPE_CHANGES);
            }
            changedRoles.putAll(parser.typeChanges);
        }
    }

    /** Reads as far as it should, and gives the token that it stopped at. */
    private Token statements() {
        while (!lexer.atEnd()) {
            Token first = lexer.peek();
            if (!lexer.accept(";") && !(first.isName() && dynareStatement(first))) {
                lexer.seek(session.runLine(lexer.source(), first.start()));
            }
            if (stopped) {
                laterDefinitions();
            }
            if (stopped || !typeChanges.isEmpty()) {
                return first;
            }
        }
        session.requireBlocksClosed();
        return lexer.peek();
    }

    /** Dynare reads what defines the model before it runs anything, even if it stands after the command at which reading stops. */
    private void laterDefinitions() {
        for (Token keyword : StatementSearch.definitions(lexer)) {
            lexer.seek(keyword.end());
            switch (keyword.lowerCase()) {
                case "model" ->
                    throw lexer.error(
                            keyword, "this model block also counts for the commands before it; move it above them");
                case "occbin_constraints", "ramsey_constraints" ->
                    context.timeline().add(new Statement.Constraints(keyword.lowerCase(), lexer.locate(keyword)));
                default -> definition(keyword);
            }
        }
    }

    private boolean dynareStatement(Token first) {
        lexer.next();
        Symbol symbol = context.symbols().find(first.text());
        boolean assigns = lexer.isAssignedTo(first);
        if (symbol != null && (assigns || lexer.peek().is("=") || !Keywords.isCore(first.lowerCase()))) {
            values.assignment(first, symbol);
            return true;
        }
        if (assigns
                && !first.isWord("periods")
                && !(first.isWord("sigma_e") && lexer.after(lexer.peek()).is("["))) {
            return false;
        }
        if (definition(first)) {
            if (first.start() < definedUpTo) {
                throw lexer.error(
                        first, first.quoted() + " cannot be repeated by a MATLAB loop; move it out of the loop");
            }
            definedUpTo = lexer.position();
            return true;
        }
        if (extent == Extent.ESTIMATION && estimation.statement(first)) {
            stopped = estimation.isComplete();
            return true;
        }
        if (session.readsForesight() && foresight.statement(first)) {
            stopped = extent == Extent.FORESIGHT && foresight.hasSolved();
            return true;
        }
        return action(first) || other(first);
    }

    /** The statements that define the model. Dynare reads these before any MATLAB runs. */
    private boolean definition(Token keyword) {
        switch (keyword.lowerCase()) {
            case "var" -> declarations.variables();
            case "varexo" -> declarations.names(Role.EXOGENOUS);
            case "varexo_det" -> declarations.names(Role.DETERMINISTIC);
            case "parameters" -> declarations.names(Role.PARAMETER);
            case "predetermined_variables" -> declarations.predeterminedVariables();
            case "trend_var", "log_trend_var" -> declarations.trendVariables(keyword);
            case "change_type" -> typeChanges.putAll(declarations.typeChange());
            case "model" -> model.block(keyword);
            case "model_replace" -> removal.replace(keyword);
            case "model_remove" -> typeChanges.putAll(removal.remove());
            case "var_remove" -> typeChanges.putAll(removal.removeNames(keyword));
            case "planner_objective" -> planner.objective(keyword);
            case "steady_state_model" -> steadyState.block(keyword);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean action(Token keyword) {
        switch (keyword.lowerCase()) {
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
            case "external_function" -> commands.externalFunction();
            case "histval" -> {
                if (session.readsForesight()) {
                    foresight.history(keyword);
                } else {
                    context.skipBlock(keyword);
                    session.passOver(lexer.locate(keyword));
                }
                commands.history(keyword);
            }
            case "histval_file" -> {
                context.skipStatement();
                session.passOver(lexer.locate(keyword));
                foresight.historyFile(keyword);
                commands.history(keyword);
            }
            case "save_params_and_steady_state" -> {
                context.skipStatement();
                session.noteFilesWritten();
                session.passOver(lexer.locate(keyword));
            }
            case "verbatim" -> verbatim(keyword);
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
                commands.firstComputation(keyword, keyword.lowerCase(), new OptionParser(lexer).asFarAsReadable());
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
        if (name.equals("occbin_constraints") || name.equals("ramsey_constraints")) {
            session.add(new Statement.Constraints(name, location));
        }
    }

    private void computingCommand(Token keyword) {
        if (stopsHere()) {
            commands.firstComputation(keyword, keyword.lowerCase(), new OptionParser(lexer).options());
        } else {
            if (keyword.isWord("evaluate_planner_objective")) {
                foresight.plannerStart(lexer.locate(keyword));
            }
            commands.command(keyword);
        }
    }

    private void plannerCommand(Token keyword) {
        List<Statement.Option> options = planner.problem(keyword);
        if (keyword.isWord("ramsey_model")) {
            lexer.endStatement();
        } else if (stopsHere()) {
            commands.firstComputation(keyword, "stoch_simul", options);
        } else {
            commands.underPlanner(keyword, options);
            if (keyword.isWord("ramsey_policy")) {
                foresight.plannerStart(lexer.locate(keyword));
                session.add(new Statement.Command(
                        "evaluate_planner_objective", List.of(), List.of(), lexer.locate(keyword)));
            }
        }
    }

    /** To be called at a computing command. */
    private boolean stopsHere() {
        stopped = extent == Extent.FIRST_COMPUTATION && !session.isSkipped();
        return stopped;
    }

    /** As in Dynare, the block ends at the first {@code end;}, even one meant for a MATLAB {@code if}. */
    private void verbatim(Token keyword) {
        lexer.endStatement();
        String text = lexer.source().text();
        int start = lexer.position();
        for (int end = text.indexOf("end", start); end >= 0; end = text.indexOf("end", end + 1)) {
            int after = Scanning.skipBlanks(text, end + "end".length());
            if (!Scanning.continuesName(text.charAt(end - 1)) && Scanning.at(text, after) == ';') {
                session.runAll(lexer.source(), start, end);
                lexer.seek(after + 1);
                return;
            }
        }
        lexer.source().requireComplete();
        throw lexer.unclosed(keyword);
    }

    private ModFile finish(String main, SourceFiles files, Location end, List<Notice> earlier, ModelEdits edits) {
        List<Statement.Assignment> steadyStateModel = new ArrayList<>(steadyStateModel(
                main, files, planner.attach(model.model(declarations, end)).planner()));
        ModelEditor editor = new ModelEditor(context, scope, model.equations(), edits);
        editor.apply();
        Model built = editor.renamed(planner.attach(model.model(declarations, end)));
        if (!steadyStateModel.isEmpty()) {
            steadyStateModel.addAll(editor.definitions());
        }
        if (built.planner() == null) {
            edits.replace().keySet().stream()
                    .findFirst()
                    .ifPresent(key ->
                            ModelChecks.requireEquationForEach(built, new Location(ModelEdits.REPLACE + key, 1, 1)));
        }
        Set<Symbol> needed = ModelChecks.symbolsUsed(built);
        ModelChecks.requireSquare(built, needed);
        removal.requireUnused(needed);
        for (int i = steadyStateModel.size() - 1; i >= 0; i--) {
            needed.remove(steadyStateModel.get(i).target());
            Exprs.collectSymbols(steadyStateModel.get(i).value(), needed);
        }
        estimation.adjust(needed);
        foresight.finish();
        List<Statement> statements = context.timeline().finish(needed, extent == Extent.FIRST_COMPUTATION);
        List<Notice> notices = new ArrayList<>(earlier);
        context.symbols().notice().ifPresent(notices::add);
        lexer.notice().ifPresent(notices::add);
        notices.addAll(session.notices());
        return new ModFile(
                built,
                steadyStateModel,
                statements,
                context.helpers().count(),
                notices,
                extent == Extent.FIRST_COMPUTATION
                        ? new StudyDefaultsParser(context, scope).read()
                        : StudyDefaults.NONE);
    }

    /** As in Dynare, a steady-state file beside the model comes before the block. */
    private List<Statement.Assignment> steadyStateModel(
            String main, SourceFiles files, @Nullable PlannerProblem problem) {
        String stem = main.contains(".") ? main.substring(0, main.lastIndexOf('.')) : main;
        Optional<SourceText> file = SourceText.read(files, stem + "_steadystate.m");
        if (file.isPresent()) {
            return SteadyStateFile.translate(file.get(), context.symbols(), context.helpers(), files);
        }
        List<Statement.Assignment> block = steadyState.assignments(problem == null ? List.of() : problem.instruments());
        // Old versions of Dynare generated this second kind from the block, so beside the block it is a leftover.
        if (block.isEmpty()) {
            SourceText.read(files, stem + "_steadystate2.m").ifPresent(old -> {
                throw new ModFileException(old.locate(0), "cannot run this steady-state file" + SteadyStateFile.REMEDY);
            });
        }
        return block;
    }
}
