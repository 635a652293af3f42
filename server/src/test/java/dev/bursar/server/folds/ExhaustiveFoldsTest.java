package dev.bursar.server.folds;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.bursar.core.api.Event;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Selective;
import java.util.List;
import java.util.function.Predicate;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.junit.jupiter.api.Test;

/**
 * A class that handles one event of a sealed family handles them all, or says which it {@link Ignores}, or is {@link
 * Selective}. So a new event fails here until every fold of its family has decided about it. To check more of the code,
 * add its packages to {@link #CHECKED}: {@code "dev.bursar.."} is all of it.
 */
class ExhaustiveFoldsTest {
    private static final String[] CHECKED = {
        "dev.bursar.*.audit..", "dev.bursar.*.api..", "dev.bursar.*.command..", "dev.bursar.*.query.."
    };

    @Test
    void noFoldForgetsAnEvent() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.bursar")
                .that(resideInAnyPackage(CHECKED));

        assertThat(Fold.among(classes))
                .anyMatch(fold -> fold.type().getSimpleName().equals("Invoice"));
        assertThat(faults(classes)).isEmpty();
    }

    @Test
    void aForgottenEventIsFoundHoweverTheOthersAreHandled() {
        assertThat(faults(ByInstanceof.class)).containsExactly("ByInstanceof forgets Unlocked");
        assertThat(faults(ByHandlers.class))
                .containsExactly("ByHandlers forgets Locked", "ByHandlers forgets Unlocked");
    }

    @Test
    void aStateIsJudgedWithItsParts() {
        assertThat(faults(Bolt.class)).containsExactly("Bolt forgets Opened", "Bolt forgets Shut");
        assertThat(faults(Door.class, Bolt.class)).isEmpty();
    }

    @Test
    void anEntryThatIsHandledOrForeignIsStale() {
        assertThat(faults(Outdated.class))
                .containsExactly(
                        "Outdated has a stale entry in @Ignores: LockEvent",
                        "Outdated has a stale entry in @Ignores: Rang");
    }

    @Test
    void onlyAFoldThatPicksAFewEventsIsSelective() {
        assertThat(faults(Openings.class)).isEmpty();
        assertThat(faults(Greedy.class)).containsExactly("Greedy is not selective: it handles 4 kinds of event");
    }

    private static List<String> faults(Class<?>... classes) {
        return faults(new ClassFileImporter().importClasses(classes));
    }

    private static List<String> faults(JavaClasses classes) {
        return Fold.among(classes).stream()
                .flatMap(fold -> fold.faults().stream())
                .sorted()
                .toList();
    }

    static class ByInstanceof {
        Predicate<Event> matters() {
            return event -> event instanceof Opened || event instanceof Shut || event instanceof Locked;
        }
    }

    static class ByHandlers {
        @EventHandler
        void on(Opened event) {}

        @EventSourcingHandler
        void on(Shut event) {}

        @EventHandler
        void on(DoorEvent event) {}
    }

    static class Bolt {
        static boolean moves(LockEvent event) {
            return event instanceof Locked || event instanceof Unlocked;
        }
    }

    @Ignores(Shut.class)
    static class Door {
        boolean moves(DoorEvent event) {
            return event instanceof Opened || (event instanceof LockEvent e && Bolt.moves(e));
        }
    }

    @Ignores({Opened.class, Shut.class, LockEvent.class, Rang.class})
    static class Outdated {
        @EventHandler
        void on(Locked event) {}
    }

    @Selective
    static class Openings {
        @EventHandler
        void on(Opened event) {}
    }

    @Selective
    static class Greedy {
        boolean matters(Event e) {
            return e instanceof Opened || e instanceof Shut || e instanceof Locked || e instanceof Unlocked;
        }
    }

    sealed interface DoorEvent extends Event {}

    sealed interface LockEvent extends DoorEvent {}

    record Opened() implements DoorEvent {}

    record Shut() implements DoorEvent {}

    record Locked() implements LockEvent {}

    record Unlocked() implements LockEvent {}

    record Rang() implements Event {}
}
