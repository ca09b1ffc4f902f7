package io.saddlepath.modfile.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("alpha", "beta", "delta", "rho_a", "rho_g", "Y", "k");

    @ParameterizedTest
    @CsvSource({"alpah,alpha", "betta,beta", "BETA,beta", "y,Y", "rho_z,rho_a", "kk,k", "c,", "inflation,"})
    void suggestsOnlyWhatCouldBeASlip(String name, String expected) {
        assertThat(Suggestions.nearest(name, KNOWN)).isEqualTo(Optional.ofNullable(expected));
    }
}
