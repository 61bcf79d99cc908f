package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reads a photo's share of a COCO file, which is parsed once for all its photos. */
final class CocoFormat implements OutlineFormat {
  private final Map<Path, Optional<CocoFile>> parsed = new ConcurrentHashMap<>();

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public boolean owns(OutlineSource source) {
    return source.photo().isPresent() && coco(source).isPresent();
  }

  @Override
  public boolean isFoundByName(Path file) {
    return false;
  }

  @Override
  public DrawingSet read(OutlineSource source) {
    CocoFile coco = coco(source).orElseThrow();
    return coco.drawings(coco.imageOf(source.photo().orElseThrow()));
  }

  private Optional<CocoFile> coco(OutlineSource source) {
    return parsed.computeIfAbsent(
        source.file(),
        file ->
            Optional.of(source.json())
                .filter(CocoFile::isCoco)
                .map(root -> new CocoFile(file, root)));
  }
}
