package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.text.Token;

/** What names mean in one part of a file. */
interface Scope {
    /** Whether the name is the user's own, and so hides a built-in function of the same spelling. */
    boolean defines(String name);

    /** The meaning of a name just taken from the lexer, together with whatever belongs to it, such as a lag. */
    Expr resolve(Token name);
}
