package io.saddlepath.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class TaskBudgetTest {
    private final CountDownLatch exited = new CountDownLatch(1);
    private final TaskBudget ample = new TaskBudget(Duration.ofHours(1), Duration.ofHours(1), exited::countDown);

    @Test
    void aTaskWithinItsBudgetReturnsOrThrowsAsItWould() {
        assertThat(ample.run(null, () -> 7)).isEqualTo(7);
        assertThatThrownBy(() -> ample.run(null, () -> Integer.parseInt("x")))
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> ample.run(null, () -> new long[Integer.MAX_VALUE]))
                .isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void aTaskPastItsBudgetIsInterruptedAndTheServiceStays() throws InterruptedException {
        TaskBudget budget = new TaskBudget(Duration.ofSeconds(2), Duration.ofHours(1), exited::countDown);
        CountDownLatch stopped = new CountDownLatch(1);

        assertThatThrownBy(() -> budget.run(null, () -> {
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                    stopped.countDown();
                    return 0;
                }))
                .satisfies(e -> assertThat(FailureMessages.describe(e).message())
                        .contains("after 2 s", "SADDLEPATH_TASKS_BUDGET"));

        assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(exited.getCount()).isOne();
    }

    @Test
    void aTaskThatIgnoresTheInterruptEndsTheService() throws InterruptedException {
        TaskBudget budget = new TaskBudget(Duration.ofSeconds(2), Duration.ofMillis(10), exited::countDown);
        CompletableFuture<Integer> deaf = new CompletableFuture<>();

        assertThatThrownBy(() -> budget.run(null, deaf::join)).isInstanceOf(OverBudgetException.class);

        assertThat(exited.await(1, TimeUnit.MINUTES)).isTrue();
        deaf.complete(0);
    }
}
