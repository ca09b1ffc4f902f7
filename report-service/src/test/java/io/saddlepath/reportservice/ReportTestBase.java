package io.saddlepath.reportservice;

import io.quarkus.test.common.QuarkusTestResource;
import io.saddlepath.testkit.messaging.KafkaProbe;
import io.saddlepath.testkit.messaging.RegistryStandIn;
import io.saddlepath.testkit.messaging.SampleModel;

/** The rig's parts, for the tests of one running service. */
@QuarkusTestResource(ReportRig.class)
abstract class ReportTestBase {
    static final String AR = "'model': 'ar@1'";

    KafkaProbe kafka;
    RegistryStandIn registry;

    Trial trial(double... phis) {
        return new Trial(kafka, registry, SampleModel.newId(), AR, phis);
    }

    Trial trialWithoutId(double... phis) {
        return new Trial(kafka, registry, null, AR, phis);
    }
}
