"""Writes the networks' graphs, which hold no weights, into the program's resources.

python export.py WEIGHTS           WEIGHTS is the folder that `coralcensus weights` fills
python export.py WEIGHTS --check   only fails if the graphs there are not the ones made here
"""

import argparse
import gzip
import sys
from pathlib import Path

import dino
import sam_decoder
import sam_encoder
from graph import WEIGHTS_FILE

RESOURCES = (
    Path(__file__).resolve().parents[2]
    / "imaging/src/main/resources/org/coralcensus/imaging/segment/networks"
)

# As accurate as 512 on reefs, and a third quicker, since SAM's windows of 14 then need no padding.
SAM_PIXELS = 448


def graphs(weights: Path) -> dict[str, bytes]:
    sam = weights / "sam2.1-hiera-tiny" / WEIGHTS_FILE
    models = [
        sam_encoder.encoder(sam, SAM_PIXELS),
        sam_decoder.decoder(sam, SAM_PIXELS),
        dino.encoder(weights / "dinov2-small" / WEIGHTS_FILE),
    ]
    return {f"{model.graph.name}.onnx.gz": model.SerializeToString() for model in models}


def main() -> None:
    parser = argparse.ArgumentParser(description="Writes the networks' weight-free graphs.")
    parser.add_argument("weights", type=Path)
    parser.add_argument("--check", action="store_true")
    arguments = parser.parse_args()
    for name, graph in graphs(arguments.weights).items():
        file = RESOURCES / name
        if not arguments.check:
            file.write_bytes(gzip.compress(graph, mtime=0))
        elif gzip.decompress(file.read_bytes()) != graph:
            sys.exit(f"{file} is out of date. Run export.py without --check.")


if __name__ == "__main__":
    main()
