package io.saddlepath.modfile.parse;

import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.syntax.Source;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.matlab.MatlabCode;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.PlainWorkspace;
import io.saddlepath.modfile.matlab.Script;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.EquationFilter;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.ModelBounds;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.StudyDefaults;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    private final PlannerParser planner;
    private final BoundsParser bounds;
    private final ActionParser actions;
    private final PlainWorkspace workspace;
    private final MatlabLines matlab;
    private final List<ParsedScript.Hosted> hosted = new ArrayList<>();
    private final Map<String, Role> typeChanges = new HashMap<>();

    private FileParser(LocatedText source, MatlabFiles files, Extent extent, Map<String, Role> changedRoles) {
        this.extent = extent;
        this.context = Context.of(source, files, extent, changedRoles);
        this.lexer = context.lexer();
        this.session = context.session();
        this.workspace = (PlainWorkspace) session.workspace();
        this.matlab = new MatlabLines(source, files);
        this.scope = new ModelScope(context);
        this.declarations = new DeclarationParser(context, scope);
        this.model = new ModelParser(context, scope);
        this.removal = new EquationRemoval(context, model);
        this.steadyState = new SteadyStateParser(context);
        this.planner = new PlannerParser(context, scope);
        this.bounds = new BoundsParser(context, scope);
        this.actions = new ActionParser(context, planner);
    }

    /** Parses the expanded text of a model file. The result's notices follow the given ones. */
    public static ModFile parse(
            LocatedText source,
            MatlabFiles files,
            Extent extent,
            List<Notice> notices,
            List<EquationFilter> filters,
            ModelEdits edits) {
        // A change_type holds from the start of the file, so the reading starts again after each.
        Map<String, Role> changedRoles = new HashMap<>();
        for (int round = 0; ; round++) {
            FileParser parser = new FileParser(source, files, extent, changedRoles);
            Token last = parser.statements();
            if (parser.typeChanges.isEmpty()) {
                filters.forEach(filter -> parser.typeChanges.putAll(parser.removal.filter(filter)));
            }
            if (parser.typeChanges.isEmpty()) {
                return parser.finish(parser.lexer.locate(last), notices, edits);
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
        while (!atEnd()) {
            Token first = lexer.peek();
            boolean wasStopped = actions.hasStopped();
            try {
                statement(first);
            } catch (ModFileException fault) {
                if (!wasStopped) {
                    throw fault;
                }
                host(first, fault);
                lexer.seek(Scanning.lineEnd(lexer.source().text(), first.start()));
            }
            // In a script the command may be in a branch that is not taken, so all that follows is read as well.
            if (actions.hasStopped() && !workspace.needsInterpreter()) {
                laterDefinitions();
                return first;
            }

            if (!typeChanges.isEmpty()) {
                return first;
            }
        }
        return Token.endAt(lexer.source().text().length());
    }

    private boolean atEnd() {
        try {
            return lexer.atEnd();
        } catch (ModFileException fault) {
            if (!actions.hasStopped()) {
                throw fault;
            }
            host(Token.endAt(lexer.position()), fault);
            return true;
        }
    }

    private void statement(Token first) {
        if (lexer.accept(";") || (first.isName() && dynareStatement(first))) {
            return;
        }
        String line = matlab.line(first.start());
        Location location = lexer.locate(first);
        if (first.is("+") || first.is("-")) {
            session.notices().strayTerm(location);
        }
        workspace.read(matlab.add(line, first.start()), extent == Extent.WHOLE_FILE, location);
        lexer.seek(first.start() + line.length());
    }

    private void host(Token first, @Nullable ModFileException fault) {
        matlab.mark(hosted.size(), first.start());
        hosted.add(
                new ParsedScript.Hosted(first.start(), context.symbols().names().size(), fault));
    }

    /** Dynare reads what defines the model before it runs anything, even if it stands after the command at which reading stops. */
    private void laterDefinitions() {
        for (Token keyword : StatementSearch.definitions(lexer)) {
            lexer.seek(keyword.end());
            switch (keyword.lowerCase()) {
                case "model" ->
                    throw lexer.error(
                            keyword, "this model block also counts for the commands before it; move it above them");
                default -> definition(keyword);
            }
        }
    }

    private boolean dynareStatement(Token first) {
        lexer.next();
        if (!actions.isAssignment(first)) {
            if (lexer.isAssignedTo(first)
                    && !first.isWord("periods")
                    && !(first.isWord("sigma_e") && lexer.after(lexer.peek()).is("["))) {
                return false;
            }
            if (first.isWord("verbatim")) {
                verbatim(first);
                return true;
            }
            if (definition(first)) {
                return true;
            }
        }
        if (!actions.statement(first)) {
            return false;
        }
        host(first, null);
        // The command at which reading stops leaves its list of variables unread.
        if (extent == Extent.FIRST_COMPUTATION && actions.hasStopped() && workspace.needsInterpreter()) {
            int end = lexer.source().text().indexOf(';', lexer.position() - 1);
            lexer.seek(Math.max(lexer.position(), end + 1));
        }
        return true;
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
            case "occbin_constraints" -> bounds.occasional(keyword);
            case "ramsey_constraints" -> bounds.onPlanner(keyword);
            case "external_function" -> new ExternalFunctionParser(context).statement(keyword);
            case "steady_state_model" -> steadyState.block(keyword);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** As in Dynare, the block ends at the first {@code end;}, even one meant for a MATLAB {@code if}. */
    private void verbatim(Token keyword) {
        lexer.endStatement();
        String text = lexer.source().text();
        int start = lexer.position();
        for (int end = text.indexOf("end", start); end >= 0; end = text.indexOf("end", end + 1)) {
            int after = Scanning.skipBlanks(text, end + "end".length());
            if (!Scanning.continuesName(text.charAt(end - 1)) && Scanning.at(text, after) == ';') {
                workspace.read(
                        matlab.add(text.substring(start, end).replace(Source.HOSTED, '?'), start),
                        extent == Extent.WHOLE_FILE,
                        lexer.locate(keyword));
                lexer.seek(after + 1);
                return;
            }
        }
        lexer.source().requireComplete();
        throw lexer.unclosed(keyword);
    }

    private ModFile finish(Location end, List<Notice> earlier, ModelEdits edits) {
        Model declared = planner.attach(model.model(declarations, end));
        String steadyStateFile = steadyStateFile();
        PlannerProblem problem = declared.planner();
        List<Statement.Assignment> steadyStateModel = new ArrayList<>(
                steadyStateFile != null
                        ? List.of()
                        : steadyState.assignments(problem == null ? List.of() : problem.instruments()));
        ModelEditor editor = new ModelEditor(context, scope, model.equations(), edits);
        editor.apply();
        Model built = editor.renamed(planner.attach(model.model(declarations, end)));
        if (!steadyStateModel.isEmpty() || steadyStateFile != null) {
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
        ModelBounds limits = bounds.finish(built, model.alternatives(), needed);

        for (int i = steadyStateModel.size() - 1; i >= 0; i--) {
            needed.remove(steadyStateModel.get(i).target());
            Exprs.collectSymbols(steadyStateModel.get(i).value(), needed);
        }
        actions.addNeeded(needed);
        actions.finish();
        Script script = workspace.needsInterpreter() ? script(needed) : null;
        List<Notice> notices = new ArrayList<>(earlier);
        context.symbols().notice().ifPresent(notices::add);
        lexer.notice().ifPresent(notices::add);
        notices.addAll(
                script == null
                        ? session.notices().notices(declared.parameters())
                        : session.notices().aboutText());
        return new ModFile(
                built,
                steadyStateModel,
                workspace.statements(extent == Extent.FIRST_COMPUTATION),
                context.helpers().count(),
                notices,
                extent == Extent.FIRST_COMPUTATION
                        ? new StudyDefaultsParser(context, scope).read()
                        : StudyDefaults.NONE,
                new MatlabCode(session.files(), declared, extent, script, steadyStateFile),
                limits);
    }

    /** As in Dynare, a steady-state file beside the model comes before the block. */
    private @Nullable String steadyStateFile() {
        MatlabFiles files = session.files();
        String function = files.stem() + "_steadystate";
        if (files.hasFunction(function)) {
            files.gather(Set.of(function));
            return function;
        }
        // Old versions of Dynare generated this second kind from the block, so beside the block it is a leftover.
        if (steadyState.isAbsent() && files.hasFunction(function + "2")) {
            throw new ModFileException(
                    new Location(function + "2.m", 1, 1),
                    "cannot run this steady-state file, which an old Dynare generated; restore the steady_state_model block, or remove the file");
        }
        return null;
    }

    private Script script(Set<Symbol> needed) {
        Program program = matlab.program();
        Set<String> words = new HashSet<>(program.words());
        words.addAll(workspace.calledNames());
        session.files().gather(words);
        return new ParsedScript(program, context, List.copyOf(hosted), matlab.misplaced(), needed);
    }
}
