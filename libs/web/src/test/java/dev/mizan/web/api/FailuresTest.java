package dev.mizan.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.MongoWriteException;
import com.mongodb.ServerAddress;
import com.mongodb.WriteError;
import io.vertx.core.http.HttpClosedException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.Set;
import org.bson.BsonDocument;
import org.bson.BsonMaximumSizeExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  @Test
  void aCallerWhoHangsUpIsNotCountedAsAFailureOfTheService() {
    IOException closed = new IOException(new ClosedChannelException());
    IOException cut = new IOException(new IOException(new HttpClosedException("closed")));

    assertThat(Failures.classify(closed).status()).isEqualTo(400);
    assertThat(Failures.classify(cut).status()).isEqualTo(400);
    assertThat(Failures.classify(new IOException("The disk is full")).status()).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({"10334,413", "17419,413", "121,500", "14,500", "11000,503", "11602,503", "14031,503"})
  void onlyAWriteThatAnotherTryMayMakeIsA503(int code, int status) {
    WriteError error = new WriteError(code, "refused", new BsonDocument());

    assertThat(
            Failures.classify(new MongoWriteException(error, new ServerAddress(), Set.of()))
                .status())
        .isEqualTo(status);
  }

  @Test
  void aDocumentThatTheDriverWillNotSendIsA413() {
    assertThat(Failures.classify(new BsonMaximumSizeExceededException("large")).code())
        .isEqualTo("TOO_LARGE");
  }
}
