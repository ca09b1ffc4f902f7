package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.matlab.MatlabFunction;
import io.saddlepath.modfile.semantics.Functions;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** {@code external_function}, which lets the model block call a MATLAB function. */
record ExternalFunctionParser(Context context) {
    void statement(Token keyword) {
        Map<String, String> options = new HashMap<>();
        new OptionParser(context.lexer())
                .options()
                .forEach(option -> options.put(option.name(), String.join("", option.values())));
        context.lexer().endStatement();
        String name = options.getOrDefault("name", "");
        MatlabFiles files = context.session().files();
        // A function that is built in has exact derivatives. One that is missing is refused where it is used.
        if (!files.hasFunction(name) && (Functions.exists(name.toLowerCase(Locale.ROOT)) || !files.canCall(name))) {
            return;
        }
        List<String> providers = new ArrayList<>(List.of(name));
        Stream.of("first_deriv_provided", "second_deriv_provided")
                .takeWhile(options::containsKey)
                .map(options::get)
                .forEach(provider -> providers.add(provider.isEmpty() ? name : provider));
        files.gather(Set.copyOf(providers));
        context.definitions()
                .functions()
                .put(name, new MatlabFunction(files, providers, context.lexer().locate(keyword)));
    }
}
