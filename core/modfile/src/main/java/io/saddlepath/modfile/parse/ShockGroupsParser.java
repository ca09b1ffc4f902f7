package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A {@code shock_groups} block, whose lines are {@code supply = e, u;} or {@code 'two words' = e;}. */
record ShockGroupsParser(Context context) {
    void block(Token keyword) {
        Lexer lexer = context.lexer();
        String name = new OptionParser(lexer)
                .options(keyword, OptionTable.NONE.carriedOut("name")).stream()
                        .flatMap(option -> option.values().stream())
                        .findFirst()
                        .orElse("default");
        lexer.endStatement();
        Map<String, List<Symbol>> groups = new LinkedHashMap<>();
        Set<Symbol> grouped = new HashSet<>();
        while (!lexer.endsBlock(keyword)) {
            Token label = lexer.peek().kind() == Token.Kind.STRING
                    ? lexer.next()
                    : lexer.expect(Token.Kind.NAME, "the name of a group");
            lexer.expect("=");
            List<Symbol> members = context.declaredList("a shock", Symbol.Kind.EXOGENOUS);
            if (groups.put(label.text(), members) != null || !members.stream().allMatch(grouped::add)) {
                throw lexer.error(label, "this group, or one of its shocks, is listed twice");
            }
        }
        context.session().add(new Statement.ShockGroups(name, groups, lexer.locate(keyword)));
    }
}
