package org.coralcensus.imaging.segment.networks;

import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.io.InputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.zip.GZIPInputStream;
import org.coralcensus.imaging.InputException;

/** One of the graphs that bench/networks/export.py writes, joined to its publisher's weights. */
final class OnnxNetwork {
  /** More threads than this gain little on pictures so small. */
  private static final int MOST_THREADS = 8;

  /** Each run holds some 100 MB, and has all the cores already. */
  private static final Semaphore RUNS = new Semaphore(2);

  /** An input: a buffer of floats, longs or bytes. */
  record Tensor(Buffer values, long... shape) {
    static Tensor of(float[] values, long... shape) {
      return new Tensor(FloatBuffer.wrap(values), shape);
    }

    /** Rows of red, green and blue. */
    static Tensor photo(byte[] pixels, int width, int height) {
      return new Tensor(ByteBuffer.wrap(pixels), 1, height, width, 3);
    }

    private OnnxTensor copied(OrtEnvironment runtime) throws OrtException {
      if (values instanceof ByteBuffer bytes) {
        return OnnxTensor.createTensor(runtime, bytes, shape, OnnxJavaType.UINT8);
      }
      return values instanceof LongBuffer longs
          ? OnnxTensor.createTensor(runtime, longs, shape)
          : OnnxTensor.createTensor(runtime, (FloatBuffer) values, shape);
    }
  }

  private final OrtEnvironment runtime;
  private final OrtSession session;

  OnnxNetwork(String graph, Path weights) {
    try (InputStream packed = OnnxNetwork.class.getResourceAsStream(graph + ".onnx.gz");
        var in = new GZIPInputStream(Objects.requireNonNull(packed))) {
      runtime = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR);
      runtime.setTelemetry(false);
      try (var options = new OrtSession.SessionOptions()) {
        options.setIntraOpNumThreads(
            Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        // Idle threads would otherwise spin, and take the cores from the work between networks.
        options.addConfigEntry("session.intra_op.allow_spinning", "0");
        options.addConfigEntry(
            "session.model_external_initializers_file_folder_path",
            weights.toAbsolutePath().resolveSibling("").toString());
        session = runtime.createSession(in.readAllBytes(), options);
      }
    } catch (IOException | OrtException | LinkageError e) {
      throw new InputException(
              "ONNX Runtime could not start ("
                  + e
                  + "). On Windows it needs Microsoft's current Visual C++ Redistributable.")
          .because(e);
    }
  }

  /** Every output, by its name. */
  Map<String, float[]> run(Map<String, Tensor> inputs) {
    Map<String, OnnxTensor> tensors = new HashMap<>();
    RUNS.acquireUninterruptibly();
    try {
      for (Map.Entry<String, Tensor> input : inputs.entrySet()) {
        tensors.put(input.getKey(), input.getValue().copied(runtime));
      }
      Map<String, float[]> outputs = new HashMap<>();
      try (OrtSession.Result result = session.run(tensors)) {
        result.forEach(
            out ->
                outputs.put(out.getKey(), ((OnnxTensor) out.getValue()).getFloatBuffer().array()));
      }
      return outputs;
    } catch (OrtException e) {
      throw new InputException(
              "A network could not run (" + e.getMessage() + "). Try the built-in engine.")
          .because(e);
    } finally {
      RUNS.release();
      tensors.values().forEach(OnnxTensor::close);
    }
  }
}
