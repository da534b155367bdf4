# For conda and Binder. From this folder: conda env create -f environment.yml
name: shipstab-widgets
channels:
  - conda-forge
dependencies:
  # Pinned, because repo2docker falls back to an old Python when given a range.
  - python=3.12
  - anywidget>=0.9
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - matplotlib-base>=3.8
  - numpy>=1.26
  - openpyxl>=3.1
  - scipy>=1.11
  - tqdm>=4.66
  - trimesh>=4.4
  - xlrd>=2.0
  - pip
  - pip:
      - jupyterlab-language-pack-ja-JP
      - matplotlib-fontja>=1.1
      - .
