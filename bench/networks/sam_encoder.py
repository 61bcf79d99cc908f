"""SAM 2.1 tiny's image encoder (Ravi et al. 2024; Ryali et al. 2023), for a square photo."""

from dataclasses import dataclass
from pathlib import Path

from onnx import ModelProto

from graph import Graph

BACKBONE = "vision_encoder.backbone"
NECK = "vision_encoder.neck.convs"
WHOLE_PHOTO_BLOCKS = (5, 7, 9)


@dataclass(frozen=True)
class Stage:
    """Blocks that work at one resolution. Each stage after the first halves it."""

    blocks: range
    width: int
    heads: int
    window: int


STAGES = (
    Stage(range(1), 96, 1, 8),
    Stage(range(1, 3), 192, 2, 4),
    Stage(range(3, 10), 384, 4, 14),
    Stage(range(10, 12), 768, 8, 7),
)


def encoder(weights: Path, pixels: int) -> ModelProto:
    g = Graph(weights)
    side = pixels // 4
    planes = g.convolution(g.photo(pixels, pixels), f"{BACKBONE}.patch_embed.projection", 4, 3)
    x = g.add(g.transpose(planes, 0, 2, 3, 1), g.transpose(_positions(g, side), 0, 2, 3, 1))
    levels = []
    for number, stage in enumerate(STAGES):
        for block in stage.blocks:
            halves = number > 0 and block == stage.blocks[0]
            window = STAGES[number - 1].window if halves else stage.window
            window = side if block in WHOLE_PHOTO_BLOCKS else window
            x = _block(g, x, f"{BACKBONE}.blocks.{block}", stage, side, window, halves=halves)
            side = side // 2 if halves else side
        levels.append(x)
    _neck(g, levels, pixels // 16)
    return g.model("sam-encoder")


def _positions(g: Graph, side: int) -> str:
    first = STAGES[0]
    coarse = g.bicubic(g.weight(f"{BACKBONE}.pos_embed"), g.ints(1, first.width, side, side))
    repeats = g.ints(1, 1, side // first.window, side // first.window)
    return g.add(coarse, g.op("Tile", g.weight(f"{BACKBONE}.pos_embed_window"), repeats))


def _block(
    g: Graph, x: str, name: str, stage: Stage, side: int, window: int, *, halves: bool
) -> str:
    normed = g.norm(x, f"{name}.layer_norm1")
    rows, biases = g.weight(f"{name}.attn.qkv.weight"), g.weight(f"{name}.attn.qkv.bias")
    width = stage.width
    query, key, value = (
        g.product(normed, g.slice(rows, 0, part * width, (part + 1) * width), integers=True)
        for part in range(3)
    )
    query = g.add(query, g.slice(biases, 0, 0, width))
    if halves:
        x, query = _halved(g, g.linear(normed, f"{name}.proj")), _halved(g, query)
    new_side, new_window = (side // 2, window // 2) if halves else (side, window)
    # Attention ignores the keys' bias and passes the values' on. So both can be left out here,
    # and the windows padded after the products, which saves multiplying the padding.
    seen = g.attention(
        _windows(g, query, new_side, new_window, width),
        _windows(g, key, side, window, width),
        _windows(g, value, side, window, width),
        stage.heads,
    )
    seen = _joined(g, seen, new_side, new_window, width)
    seen = g.add(seen, g.slice(biases, 0, 2 * width, 3 * width))
    x = g.add(x, g.linear(seen, f"{name}.attn.proj", integers=True))
    hidden = g.linear(g.norm(x, f"{name}.layer_norm2"), f"{name}.mlp.proj_in", integers=True)
    return g.add(x, g.linear(g.gelu(hidden), f"{name}.mlp.proj_out"))


def _halved(g: Graph, x: str) -> str:
    pooled = g.op("MaxPool", g.transpose(x, 0, 3, 1, 2), kernel_shape=[2, 2], strides=[2, 2])
    return g.transpose(pooled, 0, 2, 3, 1)


def _windows(g: Graph, x: str, side: int, window: int, width: int) -> str:
    pad = -side % window
    count = (side + pad) // window
    padded = g.op("Pad", x, g.ints(0, 0, 0, 0, 0, pad, pad, 0)) if pad else x
    tiles = g.transpose(g.reshape(padded, count, window, count, window * width), 0, 2, 1, 3)
    return g.reshape(tiles, count * count, window * window, width)


def _joined(g: Graph, x: str, side: int, window: int, width: int) -> str:
    count = -(-side // window)
    rows = g.transpose(g.reshape(x, count, count, window, window * width), 0, 2, 1, 3)
    padded = g.reshape(rows, 1, count * window, count * window, width)
    return g.slice(g.slice(padded, 1, 0, side), 2, 0, side) if side % window else padded


def _neck(g: Graph, levels: list[str], grid: int) -> None:
    def mixed(x: str, name: str) -> str:
        rows = g.op("Flatten", g.weight(f"{name}.weight"))
        return g.add(g.product(x, rows), g.weight(f"{name}.bias"))

    fine, middle, coarse, top = (mixed(x, f"{NECK}.{3 - i}") for i, x in enumerate(levels))
    doubled = g.op("Resize", top, "", g.floats(1, 2, 2, 1), mode="nearest")
    tokens = g.reshape(g.add(coarse, doubled), 1, grid * grid, 256)
    g.output("coarse", g.add(tokens, g.weight("no_memory_embedding")), [1, grid * grid, 256])
    middle = g.transpose(mixed(middle, "mask_decoder.conv_s1"), 0, 3, 1, 2)
    g.output("middle", middle, [1, 64, 2 * grid, 2 * grid])
    fine = g.transpose(mixed(fine, "mask_decoder.conv_s0"), 0, 3, 1, 2)
    g.output("fine", fine, [1, 32, 4 * grid, 4 * grid])
