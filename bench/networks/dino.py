"""DINOv2 small (Oquab et al. 2024): a feature for each patch of 14 pixels, at any photo size."""

from pathlib import Path

from onnx import ModelProto

from graph import Graph

WIDTH = 384
HEADS = 6
LAYERS = 12
PATCH = 14
TRAINED_GRID = 37
END = 2**31


def encoder(weights: Path) -> ModelProto:
    g = Graph(weights)
    photo = g.photo("height", "width")
    planes = g.convolution(photo, "embeddings.patch_embeddings.projection", PATCH)
    positions = g.weight("embeddings.position_embeddings")
    grid = g.reshape(g.slice(positions, 1, 1, END), 1, TRAINED_GRID, TRAINED_GRID, WIDTH)
    planes = g.add(planes, g.bicubic(g.transpose(grid, 0, 3, 1, 2), g.op("Shape", planes)))
    whole = g.add(g.weight("embeddings.cls_token"), g.slice(positions, 1, 0, 1))
    x = g.op("Concat", whole, g.transpose(g.reshape(planes, 1, WIDTH, -1), 0, 2, 1), axis=1)
    for layer in range(LAYERS):
        x = _layer(g, x, f"encoder.layer.{layer}")
    g.output("features", g.slice(g.norm(x, "layernorm"), 1, 1, END), [1, "patches", WIDTH])
    return g.model("dino")


def _layer(g: Graph, x: str, name: str) -> str:
    normed = g.norm(x, f"{name}.norm1")
    query, key, value = (
        g.linear(normed, f"{name}.attention.attention.{part}", integers=True)
        for part in ("query", "key", "value")
    )
    seen = g.attention(query, key, value, HEADS)
    seen = g.linear(seen, f"{name}.attention.output.dense", integers=True)
    x = g.add(x, g.op("Mul", seen, g.weight(f"{name}.layer_scale1.lambda1")))
    hidden = g.gelu(g.linear(g.norm(x, f"{name}.norm2"), f"{name}.mlp.fc1", integers=True))
    change = g.linear(hidden, f"{name}.mlp.fc2")
    return g.add(x, g.op("Mul", change, g.weight(f"{name}.layer_scale2.lambda1")))
