package io.saddlepath.modfile.semantics;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The declared variables, shocks and parameters. */
public final class SymbolTable {
    private record Entry(Declaration declaration, Role declared, Role role, int number) {}

    private final Map<String, Entry> entries;
    private final Map<Symbol.Kind, List<Declaration>> byKind;
    private final Map<String, Role> changedRoles;
    private final List<Declaration> repeats = new ArrayList<>();
    private int shown = Integer.MAX_VALUE;

    /** {@code changedRoles} is what {@code change_type} asks for, which holds from the start of the file. */
    public SymbolTable(Map<String, Role> changedRoles) {
        this.changedRoles = changedRoles;
        entries = new HashMap<>();
        byKind = new EnumMap<>(Symbol.Kind.class);
    }

    /** A view of a table that is complete. */
    public SymbolTable(SymbolTable complete) {
        changedRoles = complete.changedRoles;
        entries = complete.entries;
        byKind = complete.byKind;
    }

    /** Lets {@link #find} see only so many names, since before its declaration a name is MATLAB's. */
    public void showOnly(int count) {
        shown = count;
    }

    /** Declares a name. As in Dynare, the same declaration twice counts once. */
    public Symbol declare(
            String name, Role declared, @Nullable String longName, @Nullable String texName, Location location) {
        Entry earlier = entries.get(name);
        if (earlier != null) {
            if (earlier.declared() != declared) {
                throw new ModFileException(
                        location,
                        "'" + name + "' is already declared as "
                                + earlier.declared().description() + " at "
                                + earlier.declaration().location() + "; rename one of the two");
            }
            repeats.add(new Declaration(earlier.declaration().symbol(), longName, texName, location));
            return earlier.declaration().symbol();
        }
        Role role = changedRoles.getOrDefault(name, declared);
        List<Declaration> siblings = byKind.computeIfAbsent(role.kind(), kind -> new ArrayList<>());
        Declaration declaration =
                new Declaration(new Symbol(role.kind(), siblings.size(), name), longName, texName, location);
        siblings.add(declaration);
        entries.put(name, new Entry(declaration, declared, role, entries.size()));
        return declaration.symbol();
    }

    public @Nullable Symbol find(String name) {
        Entry entry = entries.get(name);
        return entry == null || entry.number() >= shown
                ? null
                : entry.declaration().symbol();
    }

    public Role role(Symbol symbol) {
        return Objects.requireNonNull(entries.get(symbol.name())).role();
    }

    /** Whatever role it has been changed to. */
    public boolean wasDeclaredEndogenous(Symbol symbol) {
        return Objects.requireNonNull(entries.get(symbol.name())).declared() == Role.ENDOGENOUS;
    }

    public List<Declaration> declarations(Symbol.Kind kind) {
        return Collections.unmodifiableList(byKind.getOrDefault(kind, List.of()));
    }

    public List<String> names(Symbol.Kind kind) {
        return declarations(kind).stream().map(Declaration::name).toList();
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** One notice for all the names that are declared twice. */
    public Optional<Notice> notice() {
        return repeats.stream()
                .findFirst()
                .map(first -> new Notice(
                        first.location(),
                        "declared twice, and counted once: "
                                + repeats.stream()
                                        .map(Declaration::name)
                                        .distinct()
                                        .limit(10)
                                        .collect(Collectors.joining(", "))));
    }
}
