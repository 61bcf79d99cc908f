"""Builds ONNX graphs whose weights stay inside the publisher's safetensors file."""

import json
import struct
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from onnx import ModelProto, NodeProto, TensorProto, ValueInfoProto, helper, numpy_helper

WEIGHTS_FILE = "model.safetensors"
RUNTIME_OPS = "com.microsoft"

# Both networks were trained on photos standardised by ImageNet's means and spreads.
RGB_MEAN = (0.485, 0.456, 0.406)
RGB_SPREAD = (0.229, 0.224, 0.225)

# Seven bits, since processors without VNNI overflow when they add two products of eight.
LARGEST_WEIGHT = 63.0

Attribute = int | float | str | Sequence[int]


class Graph:
    """Each method adds nodes, and returns the name of their result."""

    def __init__(self, weights: Path) -> None:
        with weights.open("rb") as file:
            (length,) = struct.unpack("<Q", file.read(8))
            self._index = json.loads(file.read(length))
        self._start: int = 8 + length
        self._nodes: list[NodeProto] = []
        self._tensors: dict[str, TensorProto] = {}
        self._inputs: list[ValueInfoProto] = []
        self._outputs: list[ValueInfoProto] = []

    def input(self, name: str, kind: int, shape: Sequence[int | str]) -> str:
        self._inputs.append(helper.make_tensor_value_info(name, kind, shape))
        return name

    def output(self, name: str, value: str, shape: Sequence[int | str]) -> None:
        self._nodes.append(helper.make_node("Identity", [value], [name]))
        self._outputs.append(helper.make_tensor_value_info(name, TensorProto.FLOAT, shape))

    def op(self, kind: str, *inputs: str, domain: str = "", **attributes: Attribute) -> str:
        node = helper.make_node(kind, inputs, [f"v{len(self._nodes)}"], domain=domain or None)
        node.attribute.extend(helper.make_attribute(*item) for item in attributes.items())
        self._nodes.append(node)
        return str(node.output[0])

    def weight(self, name: str) -> str:
        """A published tensor, given only by its place in the file."""
        entry = self._index[name]
        first, end = entry["data_offsets"]
        tensor = TensorProto(name=name, dims=entry["shape"], data_type=TensorProto.FLOAT)
        tensor.data_location = TensorProto.EXTERNAL
        place = {"location": WEIGHTS_FILE, "offset": self._start + first, "length": end - first}
        for key, value in place.items():
            tensor.external_data.add(key=key, value=str(value))
        self._tensors[name] = tensor
        return name

    def _constant(self, values: Sequence[float], kind: str) -> str:
        name = f"{kind}{list(values)}"
        self._tensors[name] = numpy_helper.from_array(np.array(values, kind), name)
        return name

    def ints(self, *values: int) -> str:
        return self._constant(values, "int64")

    def floats(self, *values: float) -> str:
        return self._constant(values, "float32")

    def add(self, left: str, right: str) -> str:
        return self.op("Add", left, right)

    def reshape(self, x: str, *shape: int) -> str:
        return self.op("Reshape", x, self.ints(*shape))

    def transpose(self, x: str, *order: int) -> str:
        return self.op("Transpose", x, perm=order)

    def slice(self, x: str, axis: int, first: int, end: int) -> str:
        return self.op("Slice", x, self.ints(first), self.ints(end), self.ints(axis))

    def gelu(self, x: str) -> str:
        return self.op("Gelu", x, domain=RUNTIME_OPS)

    def attention(self, query: str, key: str, value: str, heads: int) -> str:
        """Fused, so that no matrix of every token against every other is ever stored."""
        return self.op("MultiHeadAttention", query, key, value, domain=RUNTIME_OPS, num_heads=heads)

    def norm(self, x: str, name: str, epsilon: float = 1e-6) -> str:
        scale, bias = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self.op("LayerNormalization", x, scale, bias, epsilon=epsilon)

    def convolution(self, x: str, name: str, stride: int, pad: int = 0, kind: str = "Conv") -> str:
        kernel, bias = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self.op(kind, x, kernel, bias, strides=[stride] * 2, pads=[pad] * 4)

    def product(self, x: str, rows: str, *, integers: bool = False) -> str:
        """Multiplies by a matrix with a row for each output.

        Integer weights are made as the graph loads, and save a fifth of the time. They do not
        suit what follows a GELU, whose few large values would leave the rest too coarse.
        """
        columns = self.transpose(rows, 1, 0)
        if not integers:
            return self.op("MatMul", x, columns)
        largest = self.op("ReduceMax", self.op("Abs", columns), axes=[0], keepdims=0)
        step = self.op("Div", self.add(largest, self.floats(1e-12)), self.floats(LARGEST_WEIGHT))
        whole = self.op(
            "Cast", self.op("Round", self.op("Div", columns, step)), to=TensorProto.INT8
        )
        return self.op("DynamicQuantizeMatMul", x, whole, step, domain=RUNTIME_OPS)

    def linear(self, x: str, name: str, *, integers: bool = False) -> str:
        product = self.product(x, self.weight(f"{name}.weight"), integers=integers)
        return self.add(product, self.weight(f"{name}.bias"))

    def photo(self, height: int | str, width: int | str) -> str:
        """Takes rows of red, green and blue bytes, and gives standardised planes."""
        pixels = self.input("pixels", TensorProto.UINT8, [1, height, width, 3])
        shares = self.op("Div", self.op("Cast", pixels, to=TensorProto.FLOAT), self.floats(255))
        centred = self.op("Sub", shares, self.floats(*RGB_MEAN))
        return self.transpose(self.op("Div", centred, self.floats(*RGB_SPREAD)), 0, 3, 1, 2)

    def bicubic(self, planes: str, shape: str) -> str:
        return self.op("Resize", planes, "", "", shape, mode="cubic")

    def model(self, name: str) -> ModelProto:
        tensors = list(self._tensors.values())
        graph = helper.make_graph(self._nodes, name, self._inputs, self._outputs, tensors)
        opsets = [helper.make_opsetid("", 17), helper.make_opsetid(RUNTIME_OPS, 1)]
        return helper.make_model(graph, opset_imports=opsets, ir_version=8)
