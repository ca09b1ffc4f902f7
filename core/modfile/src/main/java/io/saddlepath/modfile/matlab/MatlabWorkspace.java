package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Set;

/** Where a file's statements go, and where the names that it does not declare come from. */
public interface MatlabWorkspace {
    void execute(Statement statement);

    /** Keeps the value that an expression has now. */
    Expr hold(String name, Expr value, Location location);

    boolean hasVariable(String name);

    Set<String> variableNames();

    /**
     * The value of a variable, an element or a call. Throws {@link Unevaluable}.
     *
     * @param earlier the lines of the same block, which the arguments may read
     */
    Expr evaluate(String name, List<Expr> arguments, List<Statement.Assignment> earlier, Location location);

    /** The elements of an expression in which a MATLAB vector stands. Throws {@link Unevaluable}. */
    List<Expr> evaluateVector(String text, Location location);

    /** Gives the variable of a parameter's name the parameter's value, as Dynare does at an assignment. */
    void mirror(Symbol parameter, Location location);

    /** Makes the variable of a parameter's name unknown. */
    void withhold(Symbol parameter, UnknownCause cause);
}
