# The environment of requirements.txt, for conda users.
name: ecostab
channels:
  - conda-forge
dependencies:
  - python>=3.11,<3.15
  - pip
  - pip:
      - charset-normalizer==3.5.3
      - fonttools==4.69.1
      - h5py==3.16.0
      - jinja2==3.1.6
      - matplotlib==3.11.2
      - numpy==2.4.6
      - openpyxl==3.1.5
      - pandas==3.1.2
      - pillow==13.0.0
      - pygments==2.21.0
      - pyyaml==6.0.5
      - rdata==1.1.0
      - requests==2.34.2
      - scipy==1.17.1
      - seaborn==0.13.2
      - snakemake==9.27.2
      - snakemake-executor-plugin-slurm==2.8.0
      - tqdm==4.70.2
      - urllib3==2.8.1
      - xlrd==2.0.2
