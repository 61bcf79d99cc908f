"""SAM 2.1's prompt encoder and mask decoder (Ravi et al. 2024).

Points are shares of the photo's side. Their labels are 0 outside, 1 inside, 2 and 3 for a box's
first and last corner, and 4 for the blank that ends every list. `prior` holds the log odds of an
earlier mask, and counts if `has_prior` is 1. The first of the four masks is SAM's single answer,
and the others are its alternatives.
"""

import math
from pathlib import Path

from onnx import ModelProto, TensorProto

from graph import Graph

WIDTH = 256
HEADS = 8
MASKS = 4
BLANK = 4
PROMPTS = "prompt_encoder"
DECODER = "mask_decoder"
EPSILON = 1e-5


def decoder(weights: Path, pixels: int) -> ModelProto:
    g = Graph(weights)
    grid = pixels // 16
    coarse = g.input("coarse", TensorProto.FLOAT, [1, grid * grid, WIDTH])
    tokens, photo = _two_way(g, _tokens(g), g.add(coarse, _prior(g, grid)), _grid_places(g, grid))
    answers = [
        _perceptron(g, g.slice(tokens, 1, 2 + i, 3 + i), f"{DECODER}.output_hypernetworks_mlps.{i}")
        for i in range(MASKS)
    ]
    masks = g.op("MatMul", g.op("Concat", *answers, axis=1), _enlarged(g, photo, grid))
    g.output("masks", masks, [1, MASKS, 16 * grid * grid])
    overlaps = _perceptron(g, g.slice(tokens, 1, 1, 2), f"{DECODER}.iou_prediction_head")
    g.output("overlaps", g.op("Sigmoid", overlaps), [1, 1, MASKS])
    return g.model("sam-decoder")


def _waves(g: Graph, points: str) -> str:
    centred = g.op("Sub", g.op("Mul", points, g.floats(2)), g.floats(1))
    turns = g.op("MatMul", centred, g.weight("shared_image_embedding.positional_embedding"))
    angles = g.op("Mul", turns, g.floats(2 * math.pi))
    return g.op("Concat", g.op("Sin", angles), g.op("Cos", angles), axis=-1)


def _grid_places(g: Graph, grid: int) -> str:
    centres = g.floats(*((i + 0.5) / grid for i in range(grid)))
    across = g.op("Expand", g.reshape(centres, 1, grid, 1), g.ints(grid, grid, 1))
    points = g.op("Concat", across, g.transpose(across, 1, 0, 2), axis=2)
    return _waves(g, g.reshape(points, 1, grid * grid, 2))


def _tokens(g: Graph) -> str:
    points = g.input("points", TensorProto.FLOAT, ["count", 2])
    labels = g.input("labels", TensorProto.INT64, ["count"])
    kinds = (g.weight(f"{PROMPTS}.{name}.weight") for name in ("point_embed", "not_a_point_embed"))
    meaning = g.op("Gather", g.op("Concat", *kinds, axis=0), labels)
    placed = g.op("Cast", g.op("Less", labels, g.ints(BLANK)), to=TensorProto.FLOAT)
    prompts = g.add(meaning, g.op("Mul", _waves(g, points), g.reshape(placed, -1, 1)))
    asked = (
        g.weight(f"{DECODER}.{n}.weight") for n in ("obj_score_token", "iou_token", "mask_tokens")
    )
    return g.reshape(g.op("Concat", *asked, prompts, axis=0), 1, -1, WIDTH)


def _norm_planes(g: Graph, planes: str, name: str) -> str:
    return g.transpose(g.norm(g.transpose(planes, 0, 2, 3, 1), name), 0, 3, 1, 2)


def _prior(g: Graph, grid: int) -> str:
    x = g.input("prior", TensorProto.FLOAT, [1, 1, 4 * grid, 4 * grid])
    given = g.op("Greater", g.input("has_prior", TensorProto.FLOAT, [1]), g.floats(0.5))
    name = f"{PROMPTS}.mask_embed"
    for step in (1, 2):
        x = g.convolution(x, f"{name}.conv{step}", 2)
        x = g.gelu(_norm_planes(g, x, f"{name}.layer_norm{step}"))
    x = g.transpose(g.reshape(g.convolution(x, f"{name}.conv3", 1), 1, WIDTH, -1), 0, 2, 1)
    return g.op("Where", given, x, g.weight(f"{PROMPTS}.no_mask_embed.weight"))


def _attend(g: Graph, name: str, query: str, key: str, value: str) -> str:
    seen = g.attention(
        g.linear(query, f"{name}.q_proj"),
        g.linear(key, f"{name}.k_proj"),
        g.linear(value, f"{name}.v_proj"),
        HEADS,
    )
    return g.linear(seen, f"{name}.o_proj")


def _two_way(g: Graph, prompts: str, photo: str, places: str) -> tuple[str, str]:
    """The tokens and the photo attend to each other in turn."""
    tokens = prompts
    for layer in range(2):
        name = f"{DECODER}.transformer.layers.{layer}"
        asking = g.add(tokens, prompts) if layer else tokens
        seen = _attend(g, f"{name}.self_attn", asking, asking, tokens)
        tokens = g.norm(g.add(tokens, seen) if layer else seen, f"{name}.layer_norm1", EPSILON)
        placed = g.add(photo, places)
        seen = _attend(
            g, f"{name}.cross_attn_token_to_image", g.add(tokens, prompts), placed, photo
        )
        tokens = g.norm(g.add(tokens, seen), f"{name}.layer_norm2", EPSILON)
        hidden = g.op("Relu", g.linear(tokens, f"{name}.mlp.proj_in"))
        tokens = g.add(tokens, g.linear(hidden, f"{name}.mlp.proj_out"))
        tokens = g.norm(tokens, f"{name}.layer_norm3", EPSILON)
        seen = _attend(
            g, f"{name}.cross_attn_image_to_token", placed, g.add(tokens, prompts), tokens
        )
        photo = g.norm(g.add(photo, seen), f"{name}.layer_norm4", EPSILON)
    name = f"{DECODER}.transformer"
    asking, placed = g.add(tokens, prompts), g.add(photo, places)
    seen = _attend(g, f"{name}.final_attn_token_to_image", asking, placed, photo)
    return g.norm(g.add(tokens, seen), f"{name}.layer_norm_final_attn", EPSILON), photo


def _enlarged(g: Graph, photo: str, grid: int) -> str:
    middle = g.input("middle", TensorProto.FLOAT, [1, 64, 2 * grid, 2 * grid])
    fine = g.input("fine", TensorProto.FLOAT, [1, 32, 4 * grid, 4 * grid])
    x = g.reshape(g.transpose(photo, 0, 2, 1), 1, WIDTH, grid, grid)
    x = g.add(g.convolution(x, f"{DECODER}.upscale_conv1", 2, kind="ConvTranspose"), middle)
    x = g.gelu(_norm_planes(g, x, f"{DECODER}.upscale_layer_norm"))
    x = g.add(g.convolution(x, f"{DECODER}.upscale_conv2", 2, kind="ConvTranspose"), fine)
    return g.reshape(g.gelu(x), 1, 32, -1)


def _perceptron(g: Graph, x: str, name: str) -> str:
    for layer in ("proj_in", "layers.0"):
        x = g.op("Relu", g.linear(x, f"{name}.{layer}"))
    return g.linear(x, f"{name}.proj_out")
