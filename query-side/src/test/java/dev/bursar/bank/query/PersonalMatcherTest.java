package dev.bursar.bank.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.PersonalValues.Reference;
import dev.bursar.party.api.PartyId;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PersonalMatcherTest {
    private final PersonalMatcher matcher = new PersonalMatcher(BankSpelling::spellings);
    private final Map<PartyId, String> references = new LinkedHashMap<>();
    private final Store store = new Store();

    @Test
    void opensOnlyWhatIsNewOrMayFit() {
        IntStream.range(0, 2_500).forEach(number -> name("p" + number, "Firm " + number));
        name("jo", "Jo Müller");
        assertThat(partiesNamed("MUELLER, JO")).containsExactly("jo");
        store.opened = 0;
        name("twin", "jo muller");
        assertThat(partiesNamed("Jo Müller")).containsExactly("jo", "twin");
        assertThat(store.opened).isLessThan(10);
    }

    @Test
    void aChangedOrErasedNameFitsNoMore() {
        name("ada", "Ada Byrne");
        name("ben", "Ben Osei");
        assertThat(partiesNamed("Ada Byrne")).containsExactly("ada");
        name("ada", "Ada Osei");
        store.values.values().remove("Ben Osei");
        assertThat(partiesNamed("Ada Byrne")).isEmpty();
        assertThat(partiesNamed("Ada Osei")).containsExactly("ada");
        assertThat(partiesNamed("Ben Osei")).isEmpty();
    }

    @Test
    void namesWithOneHashAreToldApart() {
        assertThat("AO".hashCode()).isEqualTo("B0".hashCode());
        name("one", "AO");
        name("other", "B0");
        assertThat(partiesNamed("AO")).containsExactly("one");
    }

    private void name(String party, String name) {
        Reference reference = new Reference(store.values.size(), "name", "seal");
        store.values.put(reference, name);
        references.put(new PartyId(party), reference.written());
    }

    private List<String> partiesNamed(String name) {
        return matcher.partiesWith(name, references, store).map(PartyId::value).toList();
    }

    private static final class Store implements PersonalValues {
        final Map<Reference, String> values = new HashMap<>();
        int opened;

        @Override
        public Map<Reference, String> open(Collection<Reference> asked) {
            opened += asked.size();
            return asked.stream().filter(values::containsKey).collect(Collectors.toMap(each -> each, values::get));
        }

        @Override
        public List<Held> heldAbout(PartyId party, long from, int limit) {
            return List.of();
        }

        @Override
        public boolean areSealed() {
            return true;
        }
    }
}
