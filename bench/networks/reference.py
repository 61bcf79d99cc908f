"""Records what the reference implementation, Hugging Face's transformers, makes of a test card.

ReferenceTest holds the Java program's output against this record. Run it as `python reference.py`.
"""

import json
from pathlib import Path

import torch
from transformers import Dinov2Model, Sam2Config, Sam2Model

from export import RESOURCES, SAM_PIXELS
from graph import RGB_MEAN, RGB_SPREAD

SAM = ("facebook/sam2.1-hiera-tiny", "de431c4043854a71d8101e17995dfe596bf101a5")
DINO = ("facebook/dinov2-small", "ed25f3a31f01632728cabb09d1542f84ab7b0056")
RECORD = Path(RESOURCES.as_posix().replace("/src/main/", "/src/test/")) / "reference.json"


def card(width: int, height: int) -> torch.Tensor:
    """Two overlapping discs on a busy ground, in whole numbers that Java can repeat."""
    y, x, channel = torch.meshgrid(
        torch.arange(height), torch.arange(width), torch.arange(3), indexing="ij"
    )
    large = (x - 170) ** 2 + (y - 150) ** 2 < 90**2
    small = (x - 260) ** 2 + (y - 200) ** 2 < 50**2
    base = torch.where(small, 60 + 60 * channel, torch.where(large, 190 - 50 * channel, 90))
    shares = (base + (x // 5 * 7 + y // 3 * 13 + x * y // 97) % 40) / 255
    standard = (shares - torch.tensor(RGB_MEAN)) / torch.tensor(RGB_SPREAD)
    return standard.permute(2, 0, 1)[None]


def sample(values: torch.Tensor) -> list[float]:
    """Every 97th value: a prime, so that all rows, columns and channels are met."""
    return [round(value, 2) for value in values.flatten()[::97].tolist()]


def sam_record() -> dict[str, list[float]]:
    config = Sam2Config.from_pretrained(SAM[0], revision=SAM[1])
    config.vision_config.backbone_feature_sizes = [[SAM_PIXELS // n] * 2 for n in (4, 8, 16)]
    config.prompt_encoder_config.image_size = SAM_PIXELS
    config.mask_decoder_config.dynamic_multimask_via_stability = False
    model = Sam2Model.from_pretrained(SAM[0], revision=SAM[1], config=config)
    photo = model.get_image_embeddings(card(SAM_PIXELS, SAM_PIXELS))

    def box() -> torch.Tensor:
        return torch.tensor([[[80.0, 60.0, 310.0, 250.0]]])

    boxed = model(image_embeddings=photo, input_boxes=box(), multimask_output=False)
    corrected = model(
        image_embeddings=photo,
        input_boxes=box(),
        input_points=torch.tensor([[[[270.0, 205.0]]]]),
        input_labels=torch.tensor([[[0]]]),
        input_masks=boxed.pred_masks[0],
        multimask_output=False,
    )
    clicked = model(image_embeddings=photo, input_points=torch.tensor([[[[150.0, 140.0]]]]))
    return {
        "box": sample(boxed.pred_masks),
        "corrected": sample(corrected.pred_masks),
        "click": sample(clicked.pred_masks),
        "clickOverlaps": [round(value, 3) for value in clicked.iou_scores.flatten().tolist()],
    }


def dino_record() -> dict[str, list[float]]:
    model = Dinov2Model.from_pretrained(DINO[0], revision=DINO[1])
    return {"features": sample(model(card(280, 224)).last_hidden_state[:, 1:])}


if __name__ == "__main__":
    with torch.no_grad():
        RECORD.write_text(json.dumps(sam_record() | dino_record(), separators=(",", ":")) + "\n")
